import { fieldName } from "../indexes";
import type { LiveCollection } from "../live-state";
import type { CollectionModel, IndexModel, Model } from "../model";
import { isSatelliteIn } from "./prepared-collections";

/** Each shard has an index of its own, so a unique one must include every key that documents are `spreadBy`. */
export function uniqueIndexProblem(
  collection: string,
  index: IndexModel,
  spreadBy: string[],
): string | false {
  const fields = index.fields.map(fieldName);
  if (index.unique !== true || spreadBy.every((key) => fields.includes(key))) return false;
  // Such a key stands for a part of an attribute, which no index can name.
  return spreadBy.some((key) => /^:|:$/.test(key))
    ? `In a cluster, ${collection} cannot have a unique index: it is spread over several shards by a part of each key.`
    : `In a cluster, a unique index of ${collection} must include its shard keys (${spreadBy.join(", ")}).`;
}

/** Why a new collection cannot have its key generator, or false if it can. */
export function keyGeneratorProblem(
  target: Model,
  wanted: CollectionModel,
  cluster: boolean,
): string | false {
  if (wanted.keyOptions.type !== "autoincrement" || isSatelliteIn(target, wanted)) return false;
  const ofGraph = target.graph?.numberOfShards;
  const isGeneral = (target.graph?.type ?? "general") === "general";
  const shards = isGeneral ? (cluster ? (wanted.numberOfShards ?? ofGraph) : 1) : ofGraph;
  return (shards ?? 1) > 1 && `${wanted.name} can count its keys up only if it has a single shard.`;
}

/** Among smart collections, an edge collection keeps the sharding that its first ends gave it. */
export function edgeShardingProblem(
  target: Model,
  wanted: CollectionModel,
  existing: (wanted: CollectionModel) => LiveCollection | undefined,
): string | false {
  const stored = existing(wanted);
  if (!stored || !["smart", "enterprise"].includes(target.graph?.type ?? "general")) return false;
  const collections = target.collections.map((each) => ({
    ...(existing(each)?.settings ?? each),
    name: each.name,
  }));
  const isSatellite = stored.settings.replicationFactor === "satellite";
  if (isSatellite === isSatelliteIn({ ...target, collections }, wanted)) return false;
  return isSatellite
    ? `${wanted.name} was created for edges between satellites, and can connect nothing else. Add a new collection.`
    : `${wanted.name} was created for edges of smart vertices, and cannot connect only satellites. Add a new collection.`;
}
