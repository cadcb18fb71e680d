import { route } from "@/lib/api/support/route";
import { planRevert, revertTargetSchema } from "@/lib/server/history/revert";

export const POST = route(revertTargetSchema, planRevert);
