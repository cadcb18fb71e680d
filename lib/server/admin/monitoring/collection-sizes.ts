import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { listCollections } from "@/lib/server/catalogue/collections";

export interface CollectionSize {
  name: string;
  documents: number;
  /** The server's estimates, in bytes. */
  dataBytes?: number;
  indexBytes?: number;
}

interface FiguresReply {
  name: string;
  count: number;
  figures?: { documentsSize?: number; indexes?: { size?: number } };
}

function sizeOf({ name, count, figures }: FiguresReply): CollectionSize {
  return { name, documents: count, dataBytes: figures?.documentsSize, indexBytes: figures?.indexes?.size };
}

/** Largest first. One collection at a time, as measuring can be costly. */
export async function readCollectionSizes(db: Connection): Promise<CollectionSize[]> {
  const sizes: CollectionSize[] = [];
  for (const { name } of await listCollections(db)) {
    const reply = await db
      .request<FiguresReply>("GET", apiPath`/_api/collection/${name}/figures`)
      .catch(undefinedOn(ERROR.collectionNotFound));
    if (reply) sizes.push(sizeOf(reply));
  }
  return sizes.sort((a, b) => (b.dataBytes ?? 0) - (a.dataBytes ?? 0) || b.documents - a.documents);
}
