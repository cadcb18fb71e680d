import { route } from "@/lib/api/support/route";
import { mergeSchema } from "@/lib/domain/curation/merge";
import { planMerge } from "@/lib/server/curation/merge/merge-vertices";

export const POST = route(mergeSchema, planMerge);
