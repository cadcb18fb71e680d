import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import type { LiveState } from "@/lib/domain/model/live-state";
import type { Model } from "@/lib/domain/model/model";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";

/** Takes no document, and tells a placeholder that an interrupted rename left from a collection of the user's. */
const SCHEMA = {
  level: "strict",
  rule: { not: {} },
  message: "This collection only holds a name during a rename.",
};
const DROPPED_AS = "edgewise_dropping";

async function dropIfPresent(db: Connection, name: string): Promise<void> {
  await db.request("DELETE", apiPath`/_api/collection/${name}`).catch(undefinedOn(ERROR.collectionNotFound));
}

/** Grants can be set or cleared only on a collection that exists, so an empty one holds the name meanwhile. */
export async function createPlaceholder(db: Connection, name: string): Promise<void> {
  await removePlaceholder(db, name);
  await db.request("POST", "/_api/collection", { body: { name, schema: SCHEMA } });
}

export async function removePlaceholder(db: Connection, name: string): Promise<void> {
  const found = await db
    .request<{ schema?: { message?: string } | null }>("GET", apiPath`/_api/collection/${name}/properties`)
    .catch(undefinedOn(ERROR.collectionNotFound));
  if (found?.schema?.message === SCHEMA.message) await dropIfPresent(db, name);
}

/** Grants belong to a name: a drop clears them, but a rename leaves them for the name's next collection. */
export async function dropKeepingGrants(db: Connection, name: string): Promise<void> {
  await dropIfPresent(db, DROPPED_AS);
  await db.request("PUT", apiPath`/_api/collection/${name}/rename`, { body: { name: DROPPED_AS } });
  await dropIfPresent(db, DROPPED_AS);
}

/** So that planning again finishes a rename that was interrupted. */
export function withoutPlaceholders(live: LiveState, model: Model): LiveState {
  const names = model.collections.flatMap(({ name, renamedFrom }) =>
    renamedFrom ? [name, renamedFrom] : [],
  );
  const collections = live.collections.filter(
    ({ name, count, settings }) =>
      !(names.includes(name) && count === 0 && settings.schema?.message === SCHEMA.message),
  );
  return { ...live, collections };
}
