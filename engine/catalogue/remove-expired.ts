import { pacer } from "@/engine/core/pacer";
import { keyAt } from "@/engine/storage/rows";
import { DIRECT_SCOPE } from "@/engine/storage/scope";
import type { Catalogue } from "./catalogue";
import type { Collection } from "./collection";
import { Documents } from "./documents";
import { positionRange } from "./orderings";

const REMOVALS_PER_COMMIT = 1000;

/** Removes the documents that TTL indexes say are past their time. Those in use wait for a later round. */
export async function removeExpired({ databases, file }: Catalogue, now: number): Promise<void> {
  const pace = pacer();
  for (const database of databases.values()) {
    for (const collection of database.collections.values()) {
      for (let keys; file.sql.open && (keys = expiredKeys(collection, now)).length > 0; await pace()) {
        const documents = new Documents(collection, DIRECT_SCOPE, true);
        const expired = keys;
        file.transact(() => expired.forEach((key) => documents.remove(key, {})));
      }
    }
  }
}

function expiredKeys({ record, orderings, table }: Collection, now: number): string[] {
  const index = record.indexes.find(({ definition }) => definition.type === "ttl");
  if (!index || table.lock.heldExclusively) return [];
  const upper = { value: now / 1000 - (index.definition.expireAfter as number), inclusive: true };
  const page = table.page(
    orderings.get(index.id),
    positionRange({ equal: [], upper }),
    REMOVALS_PER_COMMIT,
    false,
  );
  return page.map(({ position }) => keyAt(position)).filter((key) => !table.claims.has(key));
}
