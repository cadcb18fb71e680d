import { route } from "@/app/_server/route";
import { adviseIndex } from "@/lib/table/index-advice";
import { tableViewSchema } from "@/lib/table/table-view";

export const POST = route(tableViewSchema, adviseIndex);
