import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { splitId } from "@/lib/domain/changes/document";
import { groupBy } from "@/lib/domain/collections/group-by";
import { rowsQuery } from "@/lib/domain/explorer/documents-query";
import { withinLimits } from "@/lib/domain/explorer/limits";
import { QueryWriter } from "@/lib/domain/explorer/query-writer";
import { fromEach } from "@/lib/domain/explorer/sample-query";
import type { Scope } from "@/lib/domain/explorer/scope";
import { sidesOf } from "@/lib/domain/explorer/sides";
import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import type { Condition } from "@/lib/domain/filter/condition";
import { collectionOf, type Finding, type GraphRows } from "@/lib/domain/graph/scene/graph";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import type { Connection } from "@/lib/server/arango/connection";
import { edgesBetween } from "./edges-between";
import { ifLeadsOutside } from "./link-reader";
import { boundsFor, readBounded } from "./run-bounded";

const COLLECTIONS_AT_ONCE = 10;

/** An index gives its own order. */
function inOrderOf<Row>(ids: string[], rows: Row[], idOf: (row: Row) => unknown): Row[] {
  const byId = new Map(rows.map((row) => [idOf(row), row]));
  return ids.flatMap((id) => (byId.has(id) ? [byId.get(id)!] : []));
}

/** The documents that exist among `ids`, with their id and those of `attributes` that they have. */
export async function readAttributes(
  db: Connection,
  ids: string[],
  attributes: string[],
  signal?: AbortSignal,
): Promise<JsonObject[]> {
  // A query for each collection, as one may have been dropped since its documents were drawn.
  const read = async ([collection, group]: [string, string[]]): Promise<JsonObject[]> => {
    const query = aql`
      FOR doc IN ${collectionRef(collection)}
        FILTER doc._key IN ${group.map((id) => splitId(id).key)}
        RETURN KEEP(doc, ${["_id", ...attributes]})`;
    const skip = undefinedOn(ERROR.collectionNotFound, ERROR.illegalName);
    return (await db.query<JsonObject>(query, boundsFor(signal)).catch(skip)) ?? [];
  };
  const groups = [...groupBy(ids.filter(collectionOf), collectionOf)];
  const found: JsonObject[][] = [];
  while (groups.length > 0)
    found.push(...(await Promise.all(groups.splice(0, COLLECTIONS_AT_ONCE).map(read))));
  return inOrderOf(ids, found.flat(), ({ _id }) => _id);
}

/** Those of these vertices and edges that still exist, in the `readable` collections, as they are now. */
export async function readRows(
  db: Connection,
  scope: Scope,
  { vertexIds, edgeIds }: { vertexIds: string[]; edgeIds: string[] },
  readable: string[],
  signal?: AbortSignal,
): Promise<GraphRows> {
  const names = new Set(readable);
  const isReadable = (id: string): boolean => names.has(collectionOf(id));
  const query = rowsQuery(new QueryWriter(scope), vertexIds.filter(isReadable), edgeIds.filter(isReadable));
  const { vertices, edges } = await readBounded<GraphRows>(db, query, signal);
  return {
    vertices: inOrderOf(vertexIds, vertices, ([id]) => id),
    edges: inOrderOf(edgeIds, edges, ([id]) => id),
  };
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
  const named = conditions.flatMap(({ collection }) => collection ?? []);
  const searched = scope.vertexCollections.filter((name) => named.length === 0 || named.includes(name));
  const search = (edgeLoops: (writer: QueryWriter) => string[]): Promise<GraphRows> => {
    const writer = new QueryWriter(scope);
    const loops = isolated && scope.edgeCollections.length > 0 ? edgeLoops(writer) : [];
    const matchesIn = (collection: string): string => {
      const tests = [
        writer.allIn(collection, "v", conditions),
        ...loops.map((loop) => `LENGTH(${loop} LIMIT 1 RETURN 1) == 0`),
      ];
      const filters = tests.flatMap((test) => (test ? `FILTER ${test} ` : []));
      return `FOR v IN ${writer.bind("@searched", collection)} ${filters.join("")}LIMIT ${writer.bind("limit", limit + 1)} RETURN ${writer.vertex("v")}`;
    };
    return readBounded(
      db,
      writer.finish(...fromEach("vertices", searched, matchesIn), "RETURN { vertices, edges: [] }"),
      signal,
    );
  };
  const onIndexes = (writer: QueryWriter): string[] =>
    sidesOf(scope, "any").map(
      ({ collection, near }) => `FOR e IN ${writer.bind("@edges", collection)} FILTER e.${near} == v._id`,
    );
  const rows = await search((writer) => [`FOR other IN 1 ${writer.from("any", "v")}`]).catch(
    ifLeadsOutside(() => search(onIndexes)),
  );
  const found = withinLimits(rows, limit);
  const ids = found.vertices.map(([id]) => id);
  return { ...found, ...(await edgesBetween({ db, scope, signal }, ids, drawn)) };
}
