import { progressRoute } from "@/lib/api/support/route";
import { revertInBatches, revertTargetSchema } from "@/lib/server/history/revert";

export const POST = progressRoute(revertTargetSchema, revertInBatches);
