import { aql } from "@/lib/domain/aql/aql";
import { groupBy } from "@/lib/domain/collections/group-by";
import { withinLimits } from "@/lib/domain/explorer/limits";
import { QueryWriter } from "@/lib/domain/explorer/query-writer";
import { fromEach } from "@/lib/domain/explorer/sample-query";
import type { Scope } from "@/lib/domain/explorer/scope";
import type { Condition } from "@/lib/domain/filter/condition";
import { collectionOf, type Finding, type GraphRows } from "@/lib/domain/graph/scene/graph";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import type { Connection } from "@/lib/server/arango/connection";
import { edgesAround } from "./expand";
import { boundsFor, readBounded } from "./run-bounded";

/** The documents that exist among `ids`, with their id and those of `attributes` that they have. */
export function readAttributes(
  db: Connection,
  ids: string[],
  attributes: string[],
  signal?: AbortSignal,
): Promise<JsonObject[]> {
  return db.query(
    aql`FOR doc IN DOCUMENT(${ids}) RETURN KEEP(doc, ${["_id", ...attributes]})`,
    boundsFor(signal),
  );
}

/** Those of these vertices and edges that still exist, in the `readable` collections, as they are now. */
export function readRows(
  db: Connection,
  scope: Scope,
  wanted: { vertexIds: string[]; edgeIds: string[] },
  readable: string[],
  signal?: AbortSignal,
): Promise<GraphRows> {
  const writer = new QueryWriter(scope);
  const rows = (name: string, ids: string[], row: string): ReturnType<typeof fromEach> => {
    const groups = groupBy(ids, collectionOf);
    const subquery = (collection: string): string =>
      `FOR doc IN DOCUMENT(${writer.bind("@collection", collection)}, ${writer.bind(`ids${name}${readable.indexOf(collection)}`, groups.get(collection))}) RETURN ${row}`;
    return fromEach(
      name,
      readable.filter((collection) => groups.has(collection)),
      subquery,
    );
  };
  const lines = [
    ...rows("vertices", wanted.vertexIds, writer.vertex("doc")),
    ...rows("edges", wanted.edgeIds, writer.edge("doc")),
  ];
  return readBounded(db, writer.finish(...lines, "RETURN { vertices, edges }"), signal);
}

interface VertexSearch {
  scope: Scope;
  conditions: Condition[];
  /** Only vertices that no edge of the graph touches. */
  isolated: boolean;
  drawn: string[];
  limit: number;
}

/** Vertices that meet the conditions, with the edges among them and to those that are drawn. */
export async function findVertices(
  db: Connection,
  { scope, conditions, isolated, drawn, limit }: VertexSearch,
  signal?: AbortSignal,
): Promise<Finding> {
  const writer = new QueryWriter(scope);
  const named = conditions.flatMap(({ collection }) => collection ?? []);
  const matchesIn = (collection: string): string => {
    const alone =
      isolated &&
      scope.edgeCollections.length > 0 &&
      `LENGTH(FOR other IN 1 ${writer.from("any", "v")} LIMIT 1 RETURN 1) == 0`;
    const filters = [writer.all("v", conditions), alone].flatMap((test) => (test ? `FILTER ${test} ` : []));
    return `FOR v IN ${writer.bind("@searched", collection)} ${filters.join("")}LIMIT ${writer.bind("limit", limit + 1)} RETURN ${writer.vertex("v")}`;
  };
  const searched = scope.vertexCollections.filter((name) => named.length === 0 || named.includes(name));
  const query = writer.finish(...fromEach("vertices", searched, matchesIn), "RETURN { vertices, edges: [] }");
  const found = withinLimits(await readBounded(db, query, signal), limit);
  return {
    ...found,
    edges: await edgesAround(
      db,
      scope,
      found.vertices.map(([id]) => id),
      drawn,
      signal,
    ),
  };
}
