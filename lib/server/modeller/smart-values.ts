import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { splitId } from "@/lib/domain/changes/document";
import { groupBy } from "@/lib/domain/collections/group-by";
import type { Json } from "@/lib/domain/json/exact-json";
import type { Connection } from "@/lib/server/arango/connection";

export interface SmartSource {
  db: Connection;
  /** The vertex collections of the graph that is copied. */
  vertices: string[];
  attribute: string;
  signal?: AbortSignal;
}

/** The smart attribute of these vertices, by id. Those that the graph does not have are left out. */
export async function readSmartValues(
  { db, vertices, attribute, signal }: SmartSource,
  ids: string[],
): Promise<Map<string, Json>> {
  const byCollection = groupBy([...new Set(ids)].map(splitId), ({ collection }) => collection);
  // DOCUMENT() would make a round trip for each id in a cluster.
  const reads = [...byCollection]
    .filter(([collection]) => vertices.includes(collection))
    .map(([collection, wanted]) =>
      db.query<[string, Json]>(
        aql`FOR doc IN ${collectionRef(collection)}
              FILTER doc._key IN ${wanted.map(({ key }) => key)}
              RETURN [doc._id, doc[${attribute}]]`,
        { signal },
      ),
    );
  return new Map((await Promise.all(reads)).flat());
}
