import { beforeEach, describe, expect, test } from "vitest";
import { type EngineClient, rootOfTestEngine } from "@/testing/engine-client";

const root = rootOfTestEngine();
const GRAPHS = "/_api/gharial";
const owns = { collection: "owns", from: ["people"], to: ["pets"] };
const knows = { collection: "knows", from: ["people"], to: ["people"] };
let db: EngineClient;

const create = (name: string, edgeDefinitions: object[], more = {}) =>
  db.outcome("POST", GRAPHS, { name, edgeDefinitions, ...more });
const graph = async (name: string) => (await db.ok("GET", `${GRAPHS}/${name}`)).graph;
const collections = async () =>
  (await db.ok("GET", "/_api/collection?excludeSystem=true")).result.map(({ name }: any) => name).sort();

beforeEach(async () => void (db = await root.freshDatabase()));

describe("definitions", () => {
  test("a graph makes its collections, and a refusal makes none", async () => {
    await db.collection("plain");
    expect(await create("g", [owns, { ...knows, collection: "plain" }])).toBe("400 1944");
    expect(await create("g", [owns, owns])).toBe("400 1920");
    expect(await create("g", [{ ...owns, to: [] }])).toBe("400 1923");
    expect(await collections()).toEqual(["plain"]);
    expect(await create("g", [owns], { orphanCollections: ["notes"] })).toBe("202");
    expect(await collections()).toEqual(["notes", "owns", "people", "pets", "plain"]);
    expect(await create("g", [])).toBe("409 1925");
  });

  test("a shared definition is the same in every graph, and changes in all", async () => {
    await create("g", [owns]);
    expect(await create("h", [{ ...owns, to: ["cars"] }])).toBe("400 1921");
    await create("h", [owns]);
    await db.ok("PUT", `${GRAPHS}/g/edge/owns`, { ...owns, to: ["cars"] });
    expect(await graph("h")).toMatchObject({
      edgeDefinitions: [{ to: ["cars"] }],
      orphanCollections: ["pets"],
    });
  });

  test("vertex collections pass between definitions and orphans", async () => {
    await create("g", [owns, knows]);
    await db.ok("DELETE", `${GRAPHS}/g/edge/owns`);
    expect((await graph("g")).orphanCollections).toEqual(["pets"]);
    expect(await db.outcome("POST", `${GRAPHS}/g/vertex`, { collection: "pets" })).toBe("400 1938");
    expect(await db.outcome("POST", `${GRAPHS}/g/vertex`, { collection: "people" })).toBe("400 1929");
    expect(await db.outcome("DELETE", `${GRAPHS}/g/vertex/people`)).toBe("400 1928");
    await db.ok("POST", `${GRAPHS}/g/edge`, owns);
    expect((await graph("g")).orphanCollections).toEqual([]);
  });

  test("a drop spares the collections that another graph uses", async () => {
    await create("g", [owns]);
    await create("h", [knows]);
    expect(await db.outcome("DELETE", "/_api/collection/pets")).toBe("400 1942");
    await db.ok("DELETE", `${GRAPHS}/g?dropCollections=true`);
    expect(await collections()).toEqual(["knows", "people"]);
    expect(await db.outcome("GET", `${GRAPHS}/g`)).toBe("404 1924");
  });

  test("a rename reaches the graphs and _id, but no _from or _to", async () => {
    await create("g", [owns]);
    await db.ok("POST", "/_api/document/pets", { _key: "rex" });
    await db.ok("POST", "/_api/document/owns", { _key: "e", _from: "people/ann", _to: "pets/rex" });
    expect(await db.outcome("PUT", "/_api/collection/pets/rename", { name: "people" })).toBe("409 1207");
    expect((await graph("g")).edgeDefinitions).toEqual([owns]);
    await db.ok("PUT", "/_api/collection/pets/rename", { name: "animals" });
    expect((await graph("g")).edgeDefinitions).toEqual([{ ...owns, to: ["animals"] }]);
    expect((await db.ok("GET", "/_api/document/animals/rex"))._id).toBe("animals/rex");
    expect((await db.ok("GET", "/_api/document/owns/e"))._to).toBe("pets/rex");
  });
});

describe("vertices and edges", () => {
  const link = (_from: string, _to: string) => db.outcome("POST", `${GRAPHS}/g/edge/owns`, { _from, _to });

  beforeEach(async () => {
    await create("g", [owns]);
    await create("h", [knows]);
    await db.ok("POST", "/_api/document/people", [{ _key: "ann" }, { _key: "anna" }]);
    await db.ok("POST", `${GRAPHS}/g/vertex/pets`, { _key: "rex" });
  });

  test("an edge's ends must exist and belong to the graph, on whichever side", async () => {
    await db.collection("outside", {}, [{ _key: "o" }]);
    expect(await link("people/ann", "pets/none")).toBe("404 1202");
    expect(await link("people/ann", "outside/o")).toBe("404 1947");
    expect(await link("pets/rex", "people/ann")).toBe("202");
  });

  test("a vertex takes its edges in every graph with it, all or nothing", async () => {
    await link("people/ann", "pets/rex");
    await link("people/anna", "pets/rex");
    const loops = Array(2500).fill({ _from: "people/ann", _to: "people/ann" });
    await db.ok("POST", "/_api/document/knows?silent=true", loops);
    const ann = `${GRAPHS}/g/vertex/people/ann`;
    const reader = await root.user("reader", { [db.database]: "rw", [`${db.database}/knows`]: "ro" });
    expect(await reader.in(db.database).outcome("DELETE", ann)).toBe("403 1004");
    const partial = await db.begin({ write: ["people", "owns"] });
    expect(await partial.outcome("DELETE", ann)).toBe("400 1652");
    const whole = await db.begin({ write: ["people", "owns", "knows"] });
    await whole.ok("DELETE", ann);
    expect(await whole.count("knows")).toBe(0);
    await whole.abort();
    await db.ok("DELETE", ann);
    expect([await db.count("people"), await db.count("owns"), await db.count("knows")]).toEqual([1, 1, 0]);
  });
});

describe("graph types", () => {
  const smart = { isSmart: true, options: { smartGraphAttribute: "region", numberOfShards: 3 } };
  const insert = (collection: string, body: object) =>
    db.outcome("POST", `/_api/document/${collection}`, body);

  test("a SatelliteGraph keeps its settings and its prototype", async () => {
    const satellite = { options: { replicationFactor: "satellite" } };
    await create("g", [owns], satellite);
    expect(await graph("g")).toMatchObject({ isSatellite: true, initial: "people" });
    expect(await db.ok("GET", "/_api/collection/owns/properties")).toMatchObject({
      replicationFactor: "satellite",
      distributeShardsLike: "people",
    });
    await db.ok("DELETE", `${GRAPHS}/g`);
    expect(await db.outcome("DELETE", "/_api/collection/people")).toBe("400 1485");
    await db.collection("plain");
    expect(await create("h", [], { ...satellite, orphanCollections: ["plain"] })).toBe("400 10");
  });

  test("a SmartGraph's keys begin with its attribute, which is required and fixed", async () => {
    await create("g", [knows], smart);
    expect(await insert("people", {})).toBe("400 4001");
    expect(await insert("people", { _key: "ann", region: "eu" })).toBe("400 4003");
    expect((await db.ok("POST", "/_api/document/people", { region: "us" }))._key).toMatch(/^us:\d+$/);
    expect(await insert("people", { _key: "eu:ann", region: "eu" })).toBe("202");
    expect(await db.outcome("PATCH", "/_api/document/people/eu:ann", { region: "us" })).toBe("400 1469");
    const edge = await db.ok("POST", "/_api/document/knows", { _from: "people/eu:ann", _to: "people/us:bo" });
    expect(edge._key).toMatch(/^eu:\d+:us$/);
  });

  test("a disjoint SmartGraph has no edge between two values, satellites apart", async () => {
    await create("g", [knows, owns], {
      ...smart,
      options: { ...smart.options, isDisjoint: true, satellites: ["pets"] },
    });
    expect(await insert("knows", { _from: "people/eu:ann", _to: "people/us:bo" })).toBe("400 4010");
    expect(await insert("pets", { _key: "rex" })).toBe("202");
    expect(await insert("owns", { _from: "people/eu:ann", _to: "pets/rex" })).toBe("202");
  });

  test("an EnterpriseGraph's edges take no key and keep their ends", async () => {
    await create("g", [knows], { isSmart: true, options: { numberOfShards: 3 } });
    const ends = { _from: "people/a", _to: "people/b" };
    expect(await insert("knows", { _key: "mine", ...ends })).toBe("400 1466");
    const { _id } = await db.ok("POST", "/_api/document/knows", ends);
    expect(await db.outcome("PATCH", `/_api/document/${_id}`, { _to: "people/c" })).toBe("400 1469");
  });
});
