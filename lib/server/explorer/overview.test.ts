import { expect, test } from "vitest";
import { storeGraph } from "@/testing/store-graph";
import { testDatabases } from "@/testing/test-databases";
import { overview } from "./overview";

const { newDatabase } = testDatabases("cluster");
const scope = { graph: "g", vertexCollections: ["v"], edgeCollections: ["e"], whole: true };
const keys = (prefix: string, count: number) => Array.from({ length: count }, (_, key) => `${prefix}${key}`);

/** The vertices with no edges come first, as a plain sample would take them. */
async function overviewOf(pairs: string[][]) {
  const db = await newDatabase();
  const present = new Set([...keys("alone", 200), ...pairs.flat()].filter((key) => key !== "missing"));
  await storeGraph(db, "g", [{ collection: "e", from: ["v"], to: ["v"] }], {
    v: [...present].map((_key) => ({ _key })),
    e: pairs.map(([from, to]) => ({ _from: `v/${from}`, _to: `v/${to}` })),
  });
  const found = await overview(db, scope, 100);
  expect(found).toMatchObject({ cut: "vertices", sampleOf: present.size });
  return { ...found, keys: found.vertices.map(([id]) => id.slice(2)) };
}

test("a large graph opens on its hubs, where they are joined to one another", async () => {
  const hubs = keys("hub", 30);
  const core = hubs.flatMap((hub, index) => [1, 2, 3].map((step) => [hub, hubs[(index + step) % 30]!]));
  const found = await overviewOf([...keys("leaf", 50).map((leaf) => [leaf, "missing"]), ...core]);
  expect(found.keys.sort()).toEqual(hubs.sort());
  expect(found.edges).toHaveLength(90);
});

test("hubs that are not joined come with their neighbours, the shared ones first", async () => {
  const fans = ["a", "b"].flatMap((hub) => [...keys(hub, 150), "shared"].map((fan) => [fan, hub]));
  const found = await overviewOf(fans);
  expect(found.keys).toHaveLength(80);
  expect(found.keys).toEqual(expect.arrayContaining(["a", "b", "shared"]));
  expect(found.edges).toHaveLength(79);
});

test("a large graph with no edges opens on its first vertices", async () => {
  expect((await overviewOf([])).keys).toHaveLength(80);
});
