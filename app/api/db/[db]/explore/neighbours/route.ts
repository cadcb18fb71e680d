import { z } from "zod";
import { route } from "@/app/_server/route";
import { listNeighbours } from "@/lib/traversal/neighbours";
import { scopeSchema } from "@/lib/traversal/scope";

export const POST = route(
  z.object({ scope: scopeSchema, ids: z.array(z.string()).max(500) }),
  (db, { scope, ids }, signal) => listNeighbours(db, scope, ids, signal),
);
