import { aql, collectionRef } from "@/lib/domain/aql/aql";
import type { Connection } from "@/lib/server/arango/connection";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { detached } from "./store";

/** A larger collection's keys are searched on the server for each batch, and not held. */
const MAX_HELD_KEYS = 1_000_000;

/** Smart keys by what follows their value, which is how a file names its vertices. */
export class SmartKeyIndex {
  private readonly keys = new Map<string, string | string[]>();

  add(smartKey: string): void {
    const key = detached(smartKey);
    const bare = key.slice(key.indexOf(":") + 1);
    const known = this.get(bare);
    // Two are enough to know that it is ambiguous.
    if (known.length < 2 && !known.includes(key)) this.keys.set(bare, known[0] ? [known[0], key] : key);
  }

  get(bare: string): string[] {
    return [this.keys.get(bare) ?? []].flat();
  }
}

/** No index leads from the end of a key to its document, so this reads all keys. `isWhole` says that it kept all. */
export async function readSmartKeys(
  db: Connection,
  collection: string,
  wanted: string[],
): Promise<{ index: SmartKeyIndex; isWhole: boolean }> {
  const isWhole = (await countDocuments(db, collection)) <= MAX_HELD_KEYS;
  const filter = aql`FILTER SUBSTRING(vertex._key, FIND_FIRST(vertex._key, ":") + 1) IN ${wanted}`;
  const query = aql`FOR vertex IN ${collectionRef(collection)} ${isWhole ? aql`` : filter} RETURN vertex._key`;
  const index = new SmartKeyIndex();
  for await (const { result } of db.batches<string>(query, { stream: true, batchSize: 20_000 }))
    for (const key of result) index.add(key);
  return { index, isWhole };
}
