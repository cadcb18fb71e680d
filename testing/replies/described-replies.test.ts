import { describe, expect, test } from "vitest";
import { liveModel } from "@/lib/domain/model/live-state";
import { readCluster } from "@/lib/server/admin/monitoring/cluster";
import { readCollectionSizes } from "@/lib/server/admin/monitoring/collection-sizes";
import { readServerQueries } from "@/lib/server/admin/monitoring/server-queries";
import { readCapabilities } from "@/lib/server/catalogue/read-capabilities";
import { readCollectionRules } from "@/lib/server/changes/collection-rules";
import { readLiveState } from "@/lib/server/modeller/read-live-state";
import { readStorage } from "@/lib/server/modeller/read-storage";
import { ApiDescription } from "../api-description";
import { jsonAnswer } from "../proxy";
import { sharedJson } from "../shared-material";
import { cannedServer } from "./canned-server";

const SHARDING = { numberOfShards: 3, replicationFactor: 2, writeConcern: 2 };
const KEYS = { type: "traditional", allowUserKeys: true };
const SCHEMA = { rule: { required: ["name"] }, level: "new", message: "Give a name." };
const COLLECTIONS = {
  towns: { name: "towns", type: 2, keyOptions: KEYS, schema: SCHEMA, shardKeys: ["region"], ...SHARDING },
  roads: {
    name: "roads",
    type: 3,
    keyOptions: KEYS,
    shardKeys: ["_key"],
    distributeShardsLike: "towns",
    ...SHARDING,
  },
};
const GRAPH = {
  name: "map",
  edgeDefinitions: [{ collection: "roads", from: ["towns"], to: ["towns"] }],
  ...SHARDING,
};
/** The descriptions give these in words only. */
const UNDESCRIBED = {
  "/_api/index": { indexes: [] },
  "/_admin/cluster/health": {
    Health: {
      "AGNT-1": { Role: "AGENT", Status: "GOOD", Leading: true },
      "PRMR-1": { Role: "DBSERVER", Status: "GOOD", ShortName: "DBServer0001" },
      "PRMR-2": { Role: "DBSERVER", Status: "FAILED", ShortName: "DBServer0002" },
    },
  },
};

/** What matters to these tests in a coordinator's replies. The rest is filled in from the description. */
function factsFor(path: string, version: string, rows: number[]) {
  const [, name, part] = /^\/_api\/collection\/(\w+)\/(\w+)$/.exec(path) ?? [];
  const parts = {
    count: { count: 7 },
    figures: { count: 7, figures: { documentsSize: 100, indexes: { size: 20 } } },
    shards: { shards: { [`${name}1`]: ["PRMR-2", "PRMR-1"] } },
  };
  if (name) return { ...COLLECTIONS[name], ...parts[part] };
  return {
    "/_api/version": { version },
    "/_admin/server/role": { role: "COORDINATOR" },
    "/_api/collection": { result: Object.values(COLLECTIONS).map(({ name, type }) => ({ name, type })) },
    "/_api/gharial/map": { graph: GRAPH },
    "/_api/query/current": [{ id: "7", user: "reader", query: "RETURN 1", runTime: 1.5 }],
    "/_api/query/slow": [],
    "/_api/query/properties": { enabled: true, slowQueryThreshold: 10 },
    "/_api/cursor": { result: rows, hasMore: false },
  }[path];
}

describe.each([
  ["3.11", "3.11.14"],
  ["3.12", "3.12.10"],
  ["4.x", "4.0.0"],
])("a coordinator that says no more than the description of %s requires", (name, version) => {
  const file = sharedJson(`reference/openapi-${name}.json`);
  const described = test.skipIf(!file);
  function coordinator(rows = [1]) {
    const description = new ApiDescription(file);
    const replyTo = (method: string, path: string) =>
      description.leastReply(method, path, factsFor(path, version, rows));
    // The list of graphs is described with a wrapper around each, which the recorded list does not have.
    return cannedServer((method, path) =>
      jsonAnswer(
        UNDESCRIBED[path] ??
          (path === "/_api/gharial"
            ? { graphs: [replyTo(method, `${path}/map`).graph] }
            : replyTo(method, path)),
      ),
    );
  }

  described("is known as one, although it does not say so with its version", async () => {
    expect(await readCapabilities(await coordinator())).toMatchObject({ version, cluster: true });
  });

  described("has its graph read with shards, copies and schema", async () => {
    // Its one query asks for the migrations that it has taken.
    const db = await coordinator([]);
    const model = liveModel(await readLiveState(db, "map"));
    expect(model.graph).toMatchObject({ name: "map", type: "general", ...SHARDING });
    const [roads, towns] = model.collections;
    expect(towns).toMatchObject({ name: "towns", shardKeys: ["region"], schema: SCHEMA, ...SHARDING });
    expect(roads).toMatchObject({ name: "roads", type: "edge" });
    expect(roads).not.toHaveProperty("numberOfShards");
    expect(await readCollectionRules(db, "towns")).toMatchObject({ schema: SCHEMA, allowsOwnKeys: true });
    expect(await readStorage(db, "map")).toEqual({
      bytes: 240,
      servers: 2,
      collections: ["roads", "towns"].map((name) => ({ name, count: 7, bytes: 120 })),
    });
  });

  described("is monitored and queried", async () => {
    const db = await coordinator();
    const { servers, shards } = await readCluster(db);
    expect(servers.map(({ role, status }) => `${role} ${status}`)).toEqual([
      "Agent GOOD",
      "DB-Server GOOD",
      "DB-Server FAILED",
    ]);
    expect(shards).toContainEqual({
      collection: "towns",
      shard: "towns1",
      servers: ["DBServer0002", "DBServer0001"],
    });
    expect(await readCollectionSizes(db)).toContainEqual({
      name: "towns",
      documents: 7,
      dataBytes: 100,
      indexBytes: 20,
    });
    expect(await readServerQueries(db)).toMatchObject({
      running: [{ id: "7", user: "reader", runTime: 1.5 }],
      tracking: { slowQueryThreshold: 10 },
    });
    expect(await db.query({ query: "RETURN 1", bindVars: {} })).toEqual([1]);
  });
});
