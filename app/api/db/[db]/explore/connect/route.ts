import { route } from "@/lib/api/support/route";
import { edgesAround, expansionSchema } from "@/lib/server/explorer/expand";

export const POST = route(
  expansionSchema.pick({ scope: true, ids: true, drawn: true }),
  (db, { scope, ids, drawn }, signal) => edgesAround(db, scope, ids, drawn, signal),
);
