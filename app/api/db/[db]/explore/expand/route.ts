import { route } from "@/app/_server/route";
import { expand, expansionSchema } from "@/lib/traversal/expand";

export const POST = route(expansionSchema, expand);
