import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { omit } from "@/lib/domain/changes/document";
import type { Connection } from "@/lib/server/arango/connection";

/** A collection's documents by key, without `_id` and `_rev`. */
export async function storedIn(db: Connection, collection = "rows"): Promise<any[]> {
  const documents = await db.query<any>(aql`FOR document IN ${collectionRef(collection)} RETURN document`);
  return documents
    .sort((a, b) => (a._key < b._key ? -1 : 1))
    .map((document) => omit(document, ["_id", "_rev"]));
}
