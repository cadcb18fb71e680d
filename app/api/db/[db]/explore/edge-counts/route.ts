import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { scopeSchema } from "@/lib/domain/explorer/scope";
import { countEdges } from "@/lib/server/explorer/neighbours";

export const POST = route(z.object({ scope: scopeSchema, id: z.string() }), (db, { scope, id }, signal) =>
  countEdges(db, scope, id, signal),
);
