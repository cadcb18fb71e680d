import { z } from "zod";
import { MAX_EDGES } from "@/lib/domain/explorer/limits";
import { scopeSchema } from "@/lib/domain/explorer/scope";
import { conditionsSchema, traversalSchema } from "@/lib/domain/explorer/traversal";
import { rowsIn } from "@/lib/domain/wire/topics";
import { listCollections } from "@/lib/server/catalogue/collections";
import { edgesBetween, EXHAUSTIVE } from "@/lib/server/explorer/edges-between";
import { expand, expansionSchema, vertexIdsSchema } from "@/lib/server/explorer/expand";
import { findCoordinates } from "@/lib/server/explorer/find-coordinates";
import { findVertices, readAttributes, readRows } from "@/lib/server/explorer/look-up";
import { countEdges, listNeighbours } from "@/lib/server/explorer/neighbours";
import { runTraversal } from "@/lib/server/explorer/run-traversal";
import { route } from "./support/route";

export type { Expansion } from "@/lib/server/explorer/expand";
export type { NeighbourCount } from "@/lib/server/explorer/neighbours";

const scoped = z.object({ scope: scopeSchema });
const ids = z.array(z.string());

export const explorerRoutes = {
  "explore/traverse": route(
    scoped.extend({ traversal: traversalSchema }),
    (db, { scope, traversal }, signal) => runTraversal(db, scope, traversal, signal),
  ),
  "explore/expand": route(expansionSchema, expand),
  "explore/connect": route(
    expansionSchema.pick({ scope: true, ids: true, drawn: true }),
    async (db, { scope, ids, drawn }, signal) =>
      (await edgesBetween({ db, scope, signal }, ids, drawn, { limits: EXHAUSTIVE })).edges,
  ),
  "explore/find": route(
    expansionSchema
      .pick({ scope: true, drawn: true, limit: true })
      .extend({ conditions: conditionsSchema, isolated: z.boolean() }),
    findVertices,
  ),
  "explore/edge-counts": route(scoped.extend({ id: z.string() }), (db, { scope, id }, signal) =>
    countEdges(db, scope, id, signal),
  ),
  "explore/neighbours": route(scoped.extend({ ids: ids.max(500) }), (db, { scope, ids }, signal) =>
    listNeighbours(db, scope, ids, signal),
  ),
  "explore/attributes": route(
    z.object({ ids: ids.max(MAX_EDGES), attributes: z.array(z.string()).max(200) }),
    (db, { ids, attributes }, signal) => readAttributes(db, ids, attributes, signal),
  ),
  "explore/coordinates": route(
    z.object({ collections: scopeSchema.shape.vertexCollections }),
    findCoordinates,
    {
      reads: ({ collections }) => collections.map(rowsIn),
      slow: true,
    },
  ),
  "explore/rows": route(
    scoped.extend({ vertexIds: vertexIdsSchema, edgeIds: ids.max(MAX_EDGES) }),
    async (db, { scope, ...wanted }, signal) => {
      const readable = (await listCollections(db)).map(({ name }) => name);
      return readRows(db, scope, wanted, readable, signal);
    },
  ),
};
