import type { Capabilities } from "@/lib/domain/catalogue/capabilities";
import { COLLECTION_TYPE_CODE } from "@/lib/server/catalogue/collections";
import { tidyKeyOptions, type CollectionModel, type GraphSettings } from "@/lib/domain/model/model";
import type { Placement } from "@/lib/domain/model/plan/prepared-collections";
import type { StepOf } from "@/lib/domain/model/plan/step";

function ownSharding(settings: CollectionModel, graph: GraphSettings | null, cluster: boolean): object {
  const replicationFactor = settings.replicationFactor ?? graph?.replicationFactor;
  // A single server keeps this one setting, for the day that its data moves to a cluster.
  if (replicationFactor === "satellite") return { replicationFactor };
  if (!cluster) return {};
  return {
    numberOfShards: settings.numberOfShards ?? graph?.numberOfShards,
    shardKeys: settings.shardKeys,
    replicationFactor,
    writeConcern: settings.writeConcern ?? (settings.replicationFactor ? undefined : graph?.writeConcern),
  };
}

function graphSharding(
  { type }: CollectionModel,
  { kind, follows }: Placement,
  graph: GraphSettings,
): object {
  // A cluster would take a follower's replication from its prototype, but a single server must be told.
  if (kind === "satellite") return { replicationFactor: "satellite", distributeShardsLike: follows };
  const { smartGraphAttribute, isDisjoint, numberOfShards, replicationFactor, writeConcern } = graph;
  return {
    isSmart: true,
    isDisjoint,
    ...(type === "document" && { smartGraphAttribute, shardKeys: ["_key:"] }),
    ...(follows ? { distributeShardsLike: follows } : { numberOfShards, replicationFactor, writeConcern }),
  };
}

/** The request that creates a collection, with the settings that cannot be changed afterwards. */
export function collectionBody(
  { settings, placement }: StepOf<"create-collection">,
  graph: GraphSettings | null,
  { cluster }: Capabilities,
): object {
  return {
    name: settings.name,
    type: COLLECTION_TYPE_CODE[settings.type],
    keyOptions: tidyKeyOptions(settings.keyOptions),
    ...(placement && graph
      ? graphSharding(settings, placement, graph)
      : ownSharding(settings, graph, cluster)),
  };
}
