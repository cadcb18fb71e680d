import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { scopeSchema } from "@/lib/domain/explorer/scope";
import { traversalSchema } from "@/lib/domain/explorer/traversal";
import { runTraversal } from "@/lib/server/explorer/run-traversal";

export const POST = route(
  z.object({ scope: scopeSchema, traversal: traversalSchema }),
  (db, { scope, traversal }, signal) => runTraversal(db, scope, traversal, signal),
);
