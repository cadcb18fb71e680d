import type { Query } from "@/lib/domain/aql/aql";
import { splitId } from "@/lib/domain/changes/document";
import { groupBy } from "@/lib/domain/collections/group-by";
import type { Line, QueryWriter } from "./query-writer";
import { fromEach } from "./sample-query";

/**
 * `name` as a list with a `row` for each `doc` among `ids`, whose collections must exist. In a cluster, DOCUMENT()
 * would make a round trip for each id.
 */
export function byIds(writer: QueryWriter, name: string, ids: string[], row: string): Line[] {
  const groups = groupBy([...new Set(ids)].map(splitId), ({ collection }) => collection);
  const collections = [...groups.keys()];
  return fromEach(name, collections, (collection) => {
    const keys = groups.get(collection)!.map(({ key }) => key);
    const list = writer.bind(`${name}Keys${collections.indexOf(collection)}`, keys);
    return `FOR doc IN ${writer.bind("@collection", collection)} FILTER doc._key IN ${list} RETURN ${row}`;
  });
}

/** A row for each document, those of one collection together. */
export function documentsQuery(writer: QueryWriter, ids: string[]): Query {
  return writer.finish(
    ...byIds(writer, "documents", ids, "doc"),
    "FOR document IN documents RETURN document",
  );
}

/** Just these vertices and edges, as one graph. */
export function rowsQuery(writer: QueryWriter, vertexIds: string[], edgeIds: string[] = []): Query {
  return writer.finish(
    ...byIds(writer, "vertices", vertexIds, writer.vertex("doc")),
    ...byIds(writer, "edges", edgeIds, writer.edge("doc")),
    "RETURN { vertices, edges }",
  );
}
