import { route } from "@/app/_server/route";
import { countMatching } from "@/lib/table/count-matching";
import { matchingSchema } from "@/lib/table/table-view";

export const POST = route(matchingSchema, countMatching);
