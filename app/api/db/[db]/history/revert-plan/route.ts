import { route } from "@/app/_server/route";
import { planRevert, revertTargetSchema } from "@/lib/history/revert";

export const POST = route(revertTargetSchema, planRevert);
