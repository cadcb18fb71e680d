import type { EdgeEntry } from "@/engine/core/data-access";
import type { ValueObject } from "@/engine/core/value";

/** The attributes that the edge index holds. A query that reads no others never reads the edges' bodies. */
export const INDEXED_EDGE_ATTRIBUTES = ["_key", "_id", "_from", "_to"];

export function indexedPartOf(collection: string, { key, from, to }: EdgeEntry): ValueObject {
  return { _key: key, _id: `${collection}/${key}`, _from: from, _to: to };
}
