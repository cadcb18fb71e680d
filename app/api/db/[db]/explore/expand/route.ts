import { route } from "@/lib/api/support/route";
import { expand, expansionSchema } from "@/lib/server/explorer/expand";

export const POST = route(expansionSchema, expand);
