import { z } from "zod";
import { route } from "@/app/_server/route";
import { countEdges } from "@/lib/traversal/neighbours";
import { scopeSchema } from "@/lib/traversal/scope";

export const POST = route(z.object({ scope: scopeSchema, id: z.string() }), (db, { scope, id }, signal) =>
  countEdges(db, scope, id, signal),
);
