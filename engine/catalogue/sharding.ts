import { z } from "zod";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import type { ValueObject } from "@/engine/core/value";
import { parseInput } from "@/engine/core/parse-input";

// A single server keeps sharding for smart and satellite collections only, and passes over most of it for others.

export const replicationFactorSchema = z.union([z.int().min(0), z.literal("satellite")]);

const shardingSchema = z.object({
  numberOfShards: z.int().min(1).optional(),
  replicationFactor: replicationFactorSchema.optional(),
  writeConcern: z.int().min(0).optional().catch(undefined),
  shardKeys: z.array(z.string()).optional(),
  distributeShardsLike: z.string().optional(),
  isSmart: z.boolean().optional().catch(undefined),
  isDisjoint: z.boolean().optional().catch(undefined),
  smartGraphAttribute: z.string().optional(),
});

export type Sharding = z.output<typeof shardingSchema>;

export const SATELLITE: Sharding = {
  numberOfShards: 1,
  replicationFactor: "satellite",
  shardKeys: ["_key"],
  isSmart: false,
};

interface Sharded {
  type: "document" | "edge";
  keyOptions: { type: string };
  sharding?: Sharding;
}

/** What this needs of a database. */
interface Catalogue {
  collections: ReadonlyMap<string, { record: Sharded }>;
  collection: (name: string) => { record: Sharded };
}

export function parseSharding(input: ValueObject, type: Sharded["type"]): Sharding | undefined {
  const isSatellite = input.replicationFactor === "satellite" || input.replicationFactor === 0;
  if (input.isSmart === true) {
    const sharding = parseInput(shardingSchema, input);
    if (isSatellite) throw badParameter("'isSmart' and replicationFactor 'satellite' cannot be combined");
    if (type === "document" && sharding.shardKeys && sharding.shardKeys.join() !== "_key:")
      throw badParameter('a smart vertex collection needs "shardKeys": ["_key:"]');
    return sharding;
  }
  if (type === "document" && input.smartGraphAttribute)
    throw badParameter('a collection with a smartGraphAttribute needs "isSmart": true');
  const { distributeShardsLike: prototype, shardKeys, numberOfShards } = input;
  const following = typeof prototype === "string" && prototype !== "" && { distributeShardsLike: prototype };
  parseInput(shardingSchema, { shardKeys, ...(!following && { numberOfShards }) });
  return isSatellite ? { ...SATELLITE, ...following } : following || undefined;
}

/** A new collection's sharding, with what it takes from its prototype. */
export function resolveSharding(settings: Sharded, database: Catalogue): Sharding | undefined {
  const sharding = inherit(settings, database);
  if (settings.keyOptions.type === "autoincrement" && (sharding?.numberOfShards ?? 1) > 1) {
    const message = "the specified key generator is not supported for collections with more than one shard";
    throw new EngineError(ERRORS.clusterUnsupported, message);
  }
  return sharding;
}

function inherit({ type, sharding }: Sharded, database: Catalogue): Sharding | undefined {
  const name = sharding?.distributeShardsLike;
  if (!name) return sharding;
  if (!sharding.isSmart && sharding.replicationFactor !== "satellite") {
    const { replicationFactor, distributeShardsLike } = database.collections.get(name)?.record.sharding ?? {};
    return replicationFactor === "satellite" && !distributeShardsLike
      ? { ...SATELLITE, ...sharding }
      : undefined;
  }
  const prototype = database.collection(name).record.sharding ?? {};
  if (prototype.distributeShardsLike) {
    const message = `cannot distribute shards like '${name}', which follows '${prototype.distributeShardsLike}'`;
    throw new EngineError(ERRORS.chainOfPrototypes, message);
  }
  if (!sharding.isSmart) return sharding;
  const { numberOfShards = 1, replicationFactor, writeConcern, smartGraphAttribute } = prototype;
  if ((sharding.numberOfShards ?? numberOfShards) !== numberOfShards)
    throw badParameter(`numberOfShards must be that of '${name}', ${numberOfShards}`);
  // ArangoDB gives an edge collection no smart attribute of its own, but the rules for its keys depend on one.
  return {
    replicationFactor,
    writeConcern,
    ...sharding,
    numberOfShards,
    ...(type === "edge" && { smartGraphAttribute }),
  };
}

function badParameter(message: string): EngineError {
  return new EngineError(ERRORS.badParameter, message);
}
