import { omit } from "@/lib/domain/changes/document";
import { isDatabaseError } from "@/lib/domain/failure/database-error";
import { isJsonObject, type JsonObject } from "@/lib/domain/json/exact-json";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { findGraph } from "@/lib/server/catalogue/graphs";
import type { Note } from "../import/read/row";
import type { DumpedCollection } from "./read-dump";

const SHARDING = ["numberOfShards", "replicationFactor", "writeConcern"];

function pick(object: JsonObject, names: string[]): JsonObject {
  return Object.fromEntries(
    Object.entries(object).filter(([name, value]) => names.includes(name) && value !== null),
  );
}

/** What the server cannot do is noted, and the rest goes on. */
function noting(note: Note, what: string): (error: unknown) => void {
  return (error) => {
    if (!isDatabaseError(error) || error.status !== 501) throw error;
    note(`${what} was left out: ${error.message}.`);
  };
}

/** The collections of such a graph can be made only by creating the graph. */
export function isSharded({ isSmart, replicationFactor }: JsonObject): boolean {
  return isSmart === true || replicationFactor === "satellite" || replicationFactor === 0;
}

export async function createCollection(
  db: Connection,
  { name, parameters }: DumpedCollection,
  note: Note,
): Promise<void> {
  const keyOptions = isJsonObject(parameters.keyOptions) ? omit(parameters.keyOptions, ["lastValue"]) : {};
  if (keyOptions.allowUserKeys === false)
    note(`${name} now accepts given keys, or its documents could not keep theirs.`);
  const sharding = parameters.distributeShardsLike ? ["distributeShardsLike"] : SHARDING;
  const settings = pick(parameters, ["type", "waitForSync", "cacheEnabled", "shardKeys", ...sharding]);
  await db.request("POST", "/_api/collection", {
    body: { name, ...settings, keyOptions: { ...keyOptions, allowUserKeys: true } },
  });
}

/** Replaces a graph of that name, but none of its collections. */
export async function restoreGraph(db: Connection, graph: JsonObject): Promise<void> {
  const name = String(graph._key);
  if (await findGraph(db, name)) await db.request("DELETE", apiPath`/_api/gharial/${name}`);
  const options = pick(graph, [...SHARDING, "smartGraphAttribute", "isDisjoint", "satellites"]);
  if (graph.isSatellite === true || graph.replicationFactor === 0) options.replicationFactor = "satellite";
  const body = { name, ...pick(graph, ["edgeDefinitions", "orphanCollections", "isSmart"]), options };
  await db.request("POST", "/_api/gharial", { body });
}

/** Lifts what would refuse or change documents on their way back in. */
export async function liftRules(db: Connection, name: string): Promise<void> {
  await db.request("PUT", apiPath`/_api/collection/${name}/properties`, {
    body: { schema: null, computedValues: [] },
  });
}

/** After the data: documents may be older than their schema, and an index is quicker to build in one go. */
export async function restoreRules(
  db: Connection,
  { name, parameters, indexes }: DumpedCollection,
  note: Note,
): Promise<void> {
  for (const index of indexes.filter(({ type }) => type !== "primary" && type !== "edge")) {
    // Both are persistent indexes under a name that 4.x no longer takes.
    const type = index.type === "hash" || index.type === "skiplist" ? "persistent" : index.type;
    const body = { ...omit(index, ["id", "objectId", "selectivityEstimate"]), type };
    await db
      .request("POST", "/_api/index", { search: { collection: name }, body })
      .catch(noting(note, `The ${type} index of ${name}`));
  }
  for (const [setting, value] of Object.entries(pick(parameters, ["schema", "computedValues"]))) {
    await db
      .request("PUT", apiPath`/_api/collection/${name}/properties`, { body: { [setting]: value } })
      .catch(noting(note, `The setting ${setting} of ${name}`));
  }
}
