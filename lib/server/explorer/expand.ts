import { z } from "zod";
import { MAX_EDGES, MAX_VERTICES } from "@/lib/domain/explorer/limits";
import { QueryWriter, type Line } from "@/lib/domain/explorer/query-writer";
import { EACH_VERTEX_ONCE } from "@/lib/domain/explorer/reach-query";
import { scopeSchema, type Scope } from "@/lib/domain/explorer/scope";
import { conditionsSchema, directionSchema } from "@/lib/domain/explorer/traversal";
import type { Finding, GraphRows } from "@/lib/domain/graph/scene/graph";
import type { Connection } from "@/lib/server/arango/connection";
import { readBounded } from "./run-bounded";

export const vertexIdsSchema = z.array(z.string()).max(MAX_VERTICES);

export const expansionSchema = z.object({
  scope: scopeSchema,
  ids: vertexIdsSchema,
  drawn: vertexIdsSchema,
  direction: directionSchema,
  /** Follows only this edge collection. */
  collection: z.string().optional(),
  /** What the neighbours must meet. */
  filters: conditionsSchema.optional(),
  /** How many vertices to add. Those that are drawn already do not count, so asking again gives the next ones. */
  limit: z.number().int().min(0).max(MAX_VERTICES),
});

export type Expansion = z.output<typeof expansionSchema>;

/** The edges between one of `ids` and any of `ids` or `drawn`. */
export async function edgesAround(
  db: Connection,
  scope: Scope,
  ids: string[],
  drawn: string[],
  signal?: AbortSignal,
): Promise<GraphRows["edges"]> {
  if (scope.edgeCollections.length === 0 || ids.length === 0) return [];
  const writer = new QueryWriter(scope);
  const all = writer.bind("all", [...new Set([...ids, ...drawn])]);
  const edges: Line[] = [
    `FOR id IN ${writer.bind("ids", ids)}`,
    `FOR v, e IN 1 ${writer.from("any", "id")}`,
    "FILTER HAS(drawn, e._from) AND HAS(drawn, e._to)",
    `LIMIT ${2 * MAX_EDGES}`,
    `RETURN DISTINCT ${writer.edge("e")}`,
  ];
  return readBounded(db, writer.finish(`LET drawn = ZIP(${all}, ${all})`, "RETURN (", edges, ")"), signal);
}

/** Neighbours of `ids` that are not drawn yet, with every edge that joins them, or `ids`, to what is drawn. */
export async function expand(
  db: Connection,
  { scope, ids, drawn, direction, collection, filters = [], limit }: Expansion,
  signal?: AbortSignal,
): Promise<Finding> {
  const part = collection ? { ...scope, edgeCollections: [collection], whole: false } : scope;
  if (part.edgeCollections.length === 0) return { vertices: [], edges: [] };
  const writer = new QueryWriter(part);
  const known = writer.bind("drawn", drawn);
  const passes = writer.all("v", filters);
  const neighbours: Line[] = [
    // With nothing drawn, the vertices themselves are wanted too.
    `FOR v IN ${drawn.length === 0 ? 0 : 1}..1 ${writer.from(direction, "id")} ${EACH_VERTEX_ONCE}`,
    `FILTER v != null AND !HAS(drawn, v._id)${passes ? ` AND ${passes}` : ""}`,
    `LIMIT ${writer.bind("limit", limit + 1)}`,
    `RETURN ${writer.vertex("v")}`,
  ];
  const query = writer.finish(
    `LET drawn = ZIP(${known}, ${known})`,
    `RETURN SLICE((FOR id IN ${writer.bind("ids", ids)} FOR found IN (`,
    neighbours,
    `) RETURN DISTINCT found), 0, ${writer.bind("limit", limit + 1)})`,
  );
  const found = await readBounded<GraphRows["vertices"]>(db, query, signal);
  const vertices = found.slice(0, limit);
  const more = found.length > limit;
  // Reading all of a hub's edges again for each page would be slow, and its new neighbours bring their own.
  const around = [...vertices.map(([id]) => id), ...(more || passes || drawn.length === 0 ? [] : ids)];
  return {
    vertices,
    edges: await edgesAround(db, scope, around, drawn, signal),
    cut: more ? "vertices" : undefined,
  };
}
