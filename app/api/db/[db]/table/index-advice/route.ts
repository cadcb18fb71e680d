import { route } from "@/lib/api/support/route";
import { tableViewSchema } from "@/lib/domain/table/table-view";
import { adviseIndex } from "@/lib/server/table/index-advice";

export const POST = route(tableViewSchema, adviseIndex);
