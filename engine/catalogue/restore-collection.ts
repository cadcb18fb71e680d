import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { withoutWriters } from "./collection-locks";
import type { CollectionSettings } from "./collection-settings";
import { createCollection } from "./manage-collections";
import { GRAPHS_COLLECTION } from "./names";
import type { Session } from "./session";

/**
 * Makes a dump's collection, empty. Unlike a drop, overwriting spares the grants and heeds no graph. A collection
 * that must not be dropped is only truncated, and so keeps its settings and indexes.
 */
export async function restoreCollection(
  session: Session,
  settings: CollectionSettings,
  lastKey: bigint,
  overwrite: boolean,
): Promise<void> {
  const { database } = session;
  const { name } = settings;
  const create = (): void => void createCollection(session, settings, lastKey);
  if (!database.collections.has(name)) return database.file.transact(create);
  if (!overwrite) {
    if (name.startsWith("_")) return;
    throw new EngineError(ERRORS.duplicateName, `duplicate collection name '${name}'`);
  }
  const existing = session.administeredCollection(name);
  await withoutWriters(database, [existing], () =>
    database.file.transact(() => {
      if (name === GRAPHS_COLLECTION || database.followersOf(existing).length > 0)
        return existing.table.truncate();
      database.dropCollection(existing);
      create();
    }),
  );
}
