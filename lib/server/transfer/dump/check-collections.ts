import { isDeepStrictEqual } from "node:util";
import { omit } from "@/lib/domain/changes/document";
import { ERROR, isDatabaseError, undefinedOn } from "@/lib/domain/failure/database-error";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { refuse } from "@/lib/domain/failure/failure";
import { isJsonObject, type JsonObject } from "@/lib/domain/json/exact-json";
import type { Connection } from "@/lib/server/arango/connection";
import type { CheckedCollection } from "./check-dump";
import { collectionsOf, isSharded, type GraphDocument } from "./graph-documents";
import { followersOf, type LiveState } from "./live-state";
import { declareCollection } from "./restore-collection";

/** The settings that a collection is restored without, sooner than not at all, in the order in which that is tried. */
const DISPENSABLE = [["computedValues"], ["schema"], ["computedValues", "schema"]];

/** The server reads a declaration that is marked as deleted, refuses it if it must, and does nothing with it. */
async function refusalOf(db: Connection, parameters: JsonObject): Promise<string | undefined> {
  try {
    await declareCollection(db, { ...parameters, deleted: true }, false).catch(
      undefinedOn(ERROR.duplicateName),
    );
    return undefined;
  } catch (error) {
    if (!isDatabaseError(error) || (error.status !== 400 && error.status !== 501)) throw error;
    return describeFailure(error).message;
  }
}

/** A single server's collection gets one shard, as its unique indexes and counted keys work only there. */
export function withShardCount(parameters: CheckedCollection["parameters"]): CheckedCollection["parameters"] {
  const { numberOfShards, shards, distributeShardsLike } = parameters;
  return numberOfShards !== undefined || shards || distributeShardsLike
    ? parameters
    : { ...parameters, numberOfShards: 1 };
}

/** The collection as the server will take it. */
export async function acceptedCollection(
  db: Connection,
  collection: CheckedCollection,
  leftOut: string[],
): Promise<CheckedCollection> {
  const { name, parameters } = collection;
  const refusal = await refusalOf(db, parameters);
  if (!refusal) return collection;
  for (const settings of DISPENSABLE) {
    const rest = { ...omit(parameters, settings), name };
    if (await refusalOf(db, rest)) continue;
    leftOut.push(`The setting ${settings.join(" and ")} of ${name}: ${refusal}`);
    return { ...collection, parameters: rest };
  }
  refuse("invalid", `The server refuses the collection ${name}. ${refusal}`);
}

function shardingOf(properties: JsonObject): unknown[] {
  const { isSmart, isDisjoint, smartGraphAttribute, distributeShardsLike, shardKeys, replicationFactor } =
    properties;
  const isSatellite = replicationFactor === "satellite" || replicationFactor === 0;
  const shards = [properties.numberOfShards ?? 1, shardKeys ?? ["_key"], distributeShardsLike || null];
  return [Boolean(isSmart), Boolean(isDisjoint), smartGraphAttribute || null, isSatellite, ...shards];
}

function keyOptionsOf({ keyOptions }: JsonObject): JsonObject {
  const defaults = { type: "traditional", allowUserKeys: true, offset: 0, increment: 1, lastValue: 0 };
  return { ...defaults, ...(isJsonObject(keyOptions) && keyOptions) };
}

/** Whether a collection that can only be emptied, not made again, would do for the dumped one. */
export function fitsAsItIs(live: JsonObject, dumped: JsonObject): boolean {
  const fixed = (each: JsonObject): unknown => [
    each.type,
    shardingOf(each),
    omit(keyOptionsOf(each), ["lastValue"]),
  ];
  return (
    isDeepStrictEqual(fixed(live), fixed(dumped)) &&
    Number(keyOptionsOf(live).lastValue) >= Number(keyOptionsOf(dumped).lastValue)
  );
}

/** Refuses a collection that cannot be made as dumped without breaking what stays. */
export function refuseMisfit(
  { name, parameters }: CheckedCollection,
  live: LiveState,
  staying: { collections: Set<string>; graphs: GraphDocument[] },
): void {
  const existing = live.collections.get(name);
  if (!existing) return;
  const follower = followersOf(live, name).find((each) => staying.collections.has(each));
  if (follower && !fitsAsItIs(existing, parameters))
    refuse("conflict", `${name} has other settings than in the dump, and ${follower} is sharded like it.`, {
      advice: `Drop ${follower} first, or restore into another database.`,
    });
  // A restore that stopped may have left it unsharded, and any sharding mends that.
  const isSmartOrSatellite = existing.isSmart === true || existing.replicationFactor === "satellite";
  const isResharded = isSmartOrSatellite && !isDeepStrictEqual(shardingOf(existing), shardingOf(parameters));
  const broken = staying.graphs.find(
    (graph) =>
      collectionsOf(graph).includes(name) &&
      (existing.type !== parameters.type || (isResharded && isSharded(graph))),
  );
  if (broken)
    refuse(
      "conflict",
      `The dump's ${name} is of another type, or sharded otherwise, than the graph ${broken._key} needs.`,
      {
        advice: "Drop that graph first, or restore into another database.",
      },
    );
}
