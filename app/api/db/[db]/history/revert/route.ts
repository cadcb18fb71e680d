import { progressRoute } from "@/app/_server/route";
import { revertInBatches, revertTargetSchema } from "@/lib/history/revert";

export const POST = progressRoute(revertTargetSchema, revertInBatches);
