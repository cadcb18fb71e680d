import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { scopeSchema } from "@/lib/domain/explorer/scope";
import { listNeighbours } from "@/lib/server/explorer/neighbours";

export const POST = route(
  z.object({ scope: scopeSchema, ids: z.array(z.string()).max(500) }),
  (db, { scope, ids }, signal) => listNeighbours(db, scope, ids, signal),
);
