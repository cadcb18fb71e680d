import { aql, collectionRef } from "@/lib/domain/aql/aql";
import {
  CAPTION_ATTRIBUTES,
  END_ATTRIBUTES,
  splitId,
  SYSTEM_ATTRIBUTES,
  type StoredDocument,
} from "@/lib/domain/changes/document";
import { keyProblem } from "@/lib/domain/changes/key-problem";
import { MAX_TRANSACTION_DOCUMENTS } from "@/lib/domain/changes/limits";
import { groupBy } from "@/lib/domain/collections/group-by";
import { DatabaseError, ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { parseJson } from "@/lib/domain/json/exact-json";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { inFittingParts, ReplyTooLargeError } from "@/lib/server/arango/reply-size";

/** The documents that exist among `ids`. The array route reaches keys such as `..` that a URL cannot. */
export async function readDocuments(
  db: Connection,
  ids: Iterable<string>,
  maxBytes = db.maxReplyBytes,
): Promise<Map<string, StoredDocument>> {
  const found = new Map<string, StoredDocument>();
  const wanted = [...new Set(ids)]
    .map(splitId)
    .filter(({ collection, key }) => collection && !keyProblem(key));
  let length = 0;
  for (const [collection, group] of groupBy(wanted, (id) => id.collection)) {
    const reply = await db
      .requestRaw("PUT", apiPath`/_api/document/${collection}`, {
        search: { onlyget: true },
        body: group.map(({ key }) => key),
        maxBytes,
      })
      .catch(undefinedOn(ERROR.collectionNotFound));
    length += reply?.text.length ?? 0;
    if (length > maxBytes) throw new ReplyTooLargeError(length);
    for (const item of parseJson<StoredDocument[]>(reply?.text ?? "[]")) {
      // Told apart by the revision, as a document may have an attribute named `error`.
      if (item._rev) found.set(item._id, item);
      else if (item.errorNum !== ERROR.documentNotFound)
        throw new DatabaseError(String(item.errorMessage), 500, Number(item.errorNum));
    }
  }
  return found;
}

const IDENTIFYING = [...SYSTEM_ATTRIBUTES, ...CAPTION_ATTRIBUTES];

/** As `readDocuments`, but keeps only what identifies and names each, so that they may be of any size. */
export async function readIdentities(
  db: Connection,
  ids: Iterable<string>,
): Promise<Map<string, StoredDocument>> {
  const found = new Map<string, StoredDocument>();
  const parts = inFittingParts([...new Set(ids)], MAX_TRANSACTION_DOCUMENTS, (part, maxBytes) =>
    readDocuments(db, part, maxBytes),
  );
  for await (const batch of parts) {
    for (const [id, document] of batch) {
      const kept = Object.entries(document).filter(([name]) => IDENTIFYING.includes(name));
      found.set(id, Object.fromEntries(kept) as StoredDocument);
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
  maxBytes?: number,
): Promise<StoredDocument[]> {
  const edges = new Map<string, StoredDocument>();
  for (const collection of collections) {
    for (const end of END_ATTRIBUTES) {
      if (edges.size >= limit || vertices.length === 0) break;
      const found = await db.query<StoredDocument>(
        aql`
        FOR edge IN ${collectionRef(collection)}
          FILTER edge.${end} IN ${vertices}
          LIMIT ${limit}
          RETURN edge`,
        { maxBytes },
      );
      for (const edge of found) edges.set(edge._id, edge);
    }
  }
  return [...edges.values()].slice(0, limit);
}
