import { omit } from "@/lib/domain/changes/document";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { createIndex } from "@/lib/server/catalogue/create-index";
import { readIndexes } from "./live-state";

/** These belong to the server that was dumped. */
const IDENTITY = ["id", "cid", "planId", "objectId", "globallyUniqueId", "indexes"];

/** Unlike dropping and creating, overwriting keeps everyone's grants and works inside a graph. */
export async function declareCollection(
  db: Connection,
  parameters: JsonObject,
  overwrite: boolean,
): Promise<void> {
  await db.request("PUT", "/_api/replication/restore-collection", {
    search: { overwrite },
    body: { parameters: omit(parameters, IDENTITY), indexes: [] },
  });
}

/** For a collection that the server only emptied: gives it the dump's changeable settings, and no indexes. */
export async function resetCollection(db: Connection, name: string, parameters: JsonObject): Promise<void> {
  for (const { id } of await readIndexes(db, name))
    await db.request("DELETE", apiPath`/_api/index/${name}/${String(id)}`);
  const { waitForSync = false, cacheEnabled = false, schema = null, computedValues } = parameters;
  await db.request("PUT", apiPath`/_api/collection/${name}/properties`, {
    body: { waitForSync, cacheEnabled, schema, computedValues: computedValues ?? [] },
  });
}

function currentType(type: unknown, version: string): unknown {
  if (type === "geo1" || type === "geo2") return "geo";
  // Both are persistent indexes under a name that 4.x no longer takes.
  return (type === "hash" || type === "skiplist") && !version.startsWith("3.") ? "persistent" : type;
}

/** Not through restore-indexes, which passes over an unsupported index in silence and stops at a refused one. */
export async function restoreIndex(
  db: Connection,
  collection: string,
  index: JsonObject,
  version: string,
): Promise<void> {
  const body = {
    ...omit(index, ["id", "objectId", "selectivityEstimate"]),
    type: currentType(index.type, version),
  };
  await createIndex(db, collection, body);
}
