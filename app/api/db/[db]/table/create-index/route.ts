import { progressRoute } from "@/app/_server/route";
import { createAdvisedIndex } from "@/lib/table/index-advice";
import { tableViewSchema } from "@/lib/table/table-view";

// Not an action, which would hold up every save until the index is built.
export const POST = progressRoute(tableViewSchema, createAdvisedIndex);
