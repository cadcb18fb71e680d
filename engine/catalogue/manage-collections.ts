import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import type { Collection } from "./collection";
import type { CollectionSettings } from "./collection-settings";
import type { Session } from "./session";

/** Its creator may write to it from then on. */
export function createCollection(session: Session, settings: CollectionSettings, lastKey = 0n): Collection {
  const { catalogue, database, userName } = session;
  session.requireDatabaseAdministrator();
  return database.file.transact(() => {
    const collection = database.createCollection(settings);
    if (lastKey > 0) collection.table.setLastKey(lastKey);
    if (collection.isSystem) return collection;
    catalogue.users.setGrant(userName, { database: database.name, collection: collection.name, level: "rw" });
    return collection;
  });
}

/** All or none. The caller keeps writers out. */
export function dropCollections(session: Session, names: string[]): void {
  const { catalogue, database } = session;
  const collections = names.map((name) => session.administeredCollection(name));
  for (const collection of collections) {
    const follower = database.followersOf(collection).find((other) => !collections.includes(other));
    if (!follower) continue;
    const message = `${ERRORS.mustNotDropPrototype.message}: '${follower.name}' is sharded like '${collection.name}'`;
    throw new EngineError(ERRORS.mustNotDropPrototype, message);
  }
  database.file.transact(() => {
    for (const collection of collections) {
      database.dropCollection(collection);
      catalogue.users.forgetGrants(database.name, collection.name);
    }
  });
}
