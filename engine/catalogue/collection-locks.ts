import type { AccessMode } from "@/engine/core/data-access";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import type { Collection } from "./collection";
import type { Database } from "./database";

/** The collections that a piece of work names beforehand, rights already checked. */
export type Declared = Map<Collection, AccessMode>;

const DEFAULT_TIMEOUT_SECONDS = 900;

/** Resolves to the function that releases them, which may be called twice. Reading takes no lock. */
export async function lockCollections(
  database: Database,
  declared: Declared,
  timeoutSeconds = DEFAULT_TIMEOUT_SECONDS,
): Promise<() => void> {
  const held: Collection[] = [];
  const release = (): void => held.splice(0).forEach(({ table }) => table.lock.release());
  // One order for everyone rules out deadlock.
  const wanted = [...declared]
    .filter(([, mode]) => mode !== "read")
    .sort(([a], [b]) => a.record.id - b.record.id);
  try {
    for (const [collection, mode] of wanted) {
      if (!(await collection.table.lock.acquire(mode === "exclusive", timeoutSeconds))) {
        const message = `timed out after ${timeoutSeconds} s waiting for ${mode}-lock on collection ${collection.name}`;
        throw new EngineError(ERRORS.lockTimeout, message);
      }
      held.push(collection);
      // It may have been dropped during the wait.
      if (database.collections.get(collection.name) !== collection)
        throw new EngineError(ERRORS.collectionNotFound);
    }
    return release;
  } catch (error) {
    release();
    throw error;
  }
}

/** Waits for the transactions that write to these collections, and keeps new ones out during `work`. */
export async function withoutWriters<Result>(
  database: Database,
  collections: Collection[],
  work: () => Result | Promise<Result>,
): Promise<Result> {
  const release = await lockCollections(database, new Map(collections.map((item) => [item, "exclusive"])));
  try {
    return await work();
  } finally {
    release();
  }
}
