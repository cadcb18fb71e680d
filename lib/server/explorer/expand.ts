import { z } from "zod";
import { MAX_VERTICES } from "@/lib/domain/explorer/limits";
import { QueryWriter, type Line } from "@/lib/domain/explorer/query-writer";
import { EACH_VERTEX_ONCE } from "@/lib/domain/explorer/reach-query";
import { scopeSchema } from "@/lib/domain/explorer/scope";
import { conditionsSchema, DEFAULT_TRAVERSAL, directionSchema } from "@/lib/domain/explorer/traversal";
import { isComplete } from "@/lib/domain/filter/condition";
import type { Finding, GraphRows } from "@/lib/domain/graph/scene/graph";
import type { Connection } from "@/lib/server/arango/connection";
import { edgesBetween } from "./edges-between";
import { ifLeadsOutside, LinkReader } from "./link-reader";
import type { Search } from "./read-sides";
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

type Neighbours = Pick<Finding, "vertices" | "outside" | "cut">;

/** One more than the limit, if there are more. */
async function neighboursByQuery(
  { db, scope, signal }: Search,
  { ids, drawn, direction, filters = [], limit }: Expansion,
): Promise<Neighbours> {
  const writer = new QueryWriter(scope);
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
  return { vertices: await readBounded<GraphRows["vertices"]>(db, query, signal) };
}

async function neighboursBySteps(
  search: Search,
  { ids, drawn, direction, filters = [] }: Expansion,
): Promise<Neighbours> {
  const reader = new LinkReader(search, { ...DEFAULT_TRAVERSAL, direction, vertexFilters: filters });
  const found = [...(drawn.length === 0 ? await reader.find(ids) : []), ...(await reader.read(ids))];
  const vertices = new Map(found.map(({ vertex }) => vertex));
  for (const id of drawn) vertices.delete(id);
  return { vertices: [...vertices], outside: reader.outside, cut: reader.isCut ? "edges" : undefined };
}

/** Neighbours of `ids` that are not drawn yet, with every edge that joins them, or `ids`, to what is drawn. */
export async function expand(db: Connection, expansion: Expansion, signal?: AbortSignal): Promise<Finding> {
  const { scope, ids, drawn, collection, filters = [], limit } = expansion;
  const part = collection ? { ...scope, edgeCollections: [collection], whole: false } : scope;
  if (part.edgeCollections.length === 0) return { vertices: [], edges: [] };
  const search = { db, scope: part, signal };
  const found = await neighboursByQuery(search, expansion).catch(
    ifLeadsOutside(() => neighboursBySteps(search, expansion)),
  );
  const vertices = found.vertices.slice(0, limit);
  const cut = found.vertices.length > limit ? "vertices" : found.cut;
  // Reading all of a hub's edges again for each page would be slow, and its new neighbours bring their own.
  const isPartial = cut || filters.some(isComplete) || drawn.length === 0;
  const around = [...vertices.map(([id]) => id), ...(isPartial ? [] : ids)];
  return { ...found, vertices, ...(await edgesBetween({ db, scope, signal }, around, drawn)), cut };
}
