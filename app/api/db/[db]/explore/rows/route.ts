import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { MAX_EDGES } from "@/lib/domain/explorer/limits";
import { scopeSchema } from "@/lib/domain/explorer/scope";
import { listCollections } from "@/lib/server/catalogue/collections";
import { vertexIdsSchema } from "@/lib/server/explorer/expand";
import { readRows } from "@/lib/server/explorer/look-up";

export const POST = route(
  z.object({ scope: scopeSchema, vertexIds: vertexIdsSchema, edgeIds: z.array(z.string()).max(MAX_EDGES) }),
  async (db, { scope, ...wanted }, signal) => {
    const readable = (await listCollections(db)).map(({ name }) => name);
    return readRows(db, scope, wanted, readable, signal);
  },
);
