import type { Call } from "./call";

interface Sharding {
  numberOfShards: number;
  shardKeys: string[];
  replicationFactor: number | "satellite";
  writeConcern?: number;
  distributeShardsLike?: string;
}

/** More than a real cluster's default of one, so that every collection shows what several shards do. */
const DEFAULT_SHARDS = 3;

/** How each collection is sharded, which a single server does not keep. */
export class Shardings {
  private readonly kept = new Map<string, Sharding>();

  of({ database }: Call, collection: string): Sharding {
    const usual = { numberOfShards: DEFAULT_SHARDS, shardKeys: ["_key"], replicationFactor: 1 };
    return this.kept.get(`${database}/${collection}`) ?? usual;
  }

  hasCustomKeys(call: Call, collection: string): boolean {
    return this.of(call, collection).shardKeys.some((name) => !/^:?_key:?$/.test(name));
  }

  set(call: Call, collection: string, given: Partial<Sharding>): void {
    const before = this.of(call, collection);
    const { shardKeys = before.shardKeys, distributeShardsLike = before.distributeShardsLike } = given;
    const own = {
      ...before,
      ...given,
      ...(given.replicationFactor === "satellite" && { numberOfShards: 1 }),
    };
    const { numberOfShards, replicationFactor, writeConcern } = distributeShardsLike
      ? this.of(call, distributeShardsLike)
      : own;
    const sharding = { numberOfShards, replicationFactor, writeConcern, shardKeys, distributeShardsLike };
    this.kept.set(`${call.database}/${collection}`, JSON.parse(JSON.stringify(sharding)));
  }

  drop({ database }: Call, collection: string): void {
    this.kept.delete(`${database}/${collection}`);
  }
}
