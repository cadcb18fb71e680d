import { route } from "@/app/_server/route";
import { edgesAround, expansionSchema } from "@/lib/traversal/expand";

export const POST = route(
  expansionSchema.pick({ scope: true, ids: true, drawn: true }),
  (db, { scope, ids, drawn }, signal) => edgesAround(db, scope, ids, drawn, signal),
);
