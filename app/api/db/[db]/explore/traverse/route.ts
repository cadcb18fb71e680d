import { z } from "zod";
import { route } from "@/app/_server/route";
import { runTraversal } from "@/lib/traversal/run-traversal";
import { scopeSchema } from "@/lib/traversal/scope";
import { traversalSchema } from "@/lib/traversal/traversal";

export const POST = route(
  z.object({ scope: scopeSchema, traversal: traversalSchema }),
  (db, { scope, traversal }, signal) => runTraversal(db, scope, traversal, signal),
);
