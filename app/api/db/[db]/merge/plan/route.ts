import { route } from "@/app/_server/route";
import { mergeSchema } from "@/lib/merge/merge";
import { planMerge } from "@/lib/merge/merge-vertices";

export const POST = route(mergeSchema, planMerge);
