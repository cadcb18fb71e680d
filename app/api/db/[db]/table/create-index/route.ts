import { progressRoute } from "@/lib/api/support/route";
import { tableViewSchema } from "@/lib/domain/table/table-view";
import { createAdvisedIndex } from "@/lib/server/table/index-advice";

// Not an action, which would hold up every save until the index is built.
export const POST = progressRoute(tableViewSchema, createAdvisedIndex);
