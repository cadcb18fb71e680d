import { route } from "@/lib/api/support/route";
import { matchingSchema } from "@/lib/domain/table/table-view";
import { countMatching } from "@/lib/server/table/count-matching";

export const POST = route(matchingSchema, countMatching);
