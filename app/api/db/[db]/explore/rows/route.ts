import { z } from "zod";
import { route } from "@/app/_server/route";
import { listCollections } from "@/lib/catalogue/collections";
import { vertexIdsSchema } from "@/lib/traversal/expand";
import { MAX_EDGES } from "@/lib/traversal/limits";
import { readRows } from "@/lib/traversal/look-up";
import { scopeSchema } from "@/lib/traversal/scope";

export const POST = route(
  z.object({ scope: scopeSchema, vertexIds: vertexIdsSchema, edgeIds: z.array(z.string()).max(MAX_EDGES) }),
  async (db, { scope, ...wanted }, signal) => {
    const readable = (await listCollections(db)).map(({ name }) => name);
    return readRows(db, scope, wanted, readable, signal);
  },
);
