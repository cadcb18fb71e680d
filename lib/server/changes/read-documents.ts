import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { END_ATTRIBUTES, splitId, type StoredDocument } from "@/lib/domain/changes/document";
import { keyProblem } from "@/lib/domain/changes/key-problem";
import { groupBy } from "@/lib/domain/collections/group-by";
import { DatabaseError, ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";

/** The documents that exist among `ids`. The array route reaches keys such as `..` that a URL cannot. */
export async function readDocuments(
  db: Connection,
  ids: Iterable<string>,
): Promise<Map<string, StoredDocument>> {
  const found = new Map<string, StoredDocument>();
  const wanted = [...new Set(ids)]
    .map(splitId)
    .filter(({ collection, key }) => collection && !keyProblem(key));
  for (const [collection, group] of groupBy(wanted, (id) => id.collection)) {
    const items = await db
      .request<StoredDocument[]>("PUT", apiPath`/_api/document/${collection}`, {
        search: { onlyget: true },
        body: group.map(({ key }) => key),
      })
      .catch(undefinedOn(ERROR.collectionNotFound));
    for (const item of items ?? []) {
      // Told apart by the revision, as a document may have an attribute named `error`.
      if (item._rev) found.set(item._id, item);
      else if (item.errorNum !== ERROR.documentNotFound)
        throw new DatabaseError(String(item.errorMessage), 500, Number(item.errorNum));
    }
  }
  return found;
}

/** Up to `limit` of the edges in `collections` that start or end at one of `vertices`. */
export async function readEdgesAt(
  db: Connection,
  collections: string[],
  vertices: string[],
  limit: number,
): Promise<StoredDocument[]> {
  const edges = new Map<string, StoredDocument>();
  for (const collection of collections) {
    for (const end of END_ATTRIBUTES) {
      if (edges.size >= limit || vertices.length === 0) break;
      const found = await db.query<StoredDocument>(aql`
        FOR edge IN ${collectionRef(collection)}
          FILTER edge.${end} IN ${vertices}
          LIMIT ${limit}
          RETURN edge`);
      for (const edge of found) edges.set(edge._id, edge);
    }
  }
  return [...edges.values()].slice(0, limit);
}
