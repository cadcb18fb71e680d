import { expect, test } from "vitest";
import { graphAnnotation } from "@/lib/domain/model/annotations/annotations";
import { dataDictionary } from "@/lib/domain/model/dictionary/data-dictionary";
import { changeCollection, removeCollection, renameCollection } from "@/lib/domain/model/edits";
import type { Connection } from "@/lib/server/arango/connection";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import { changeAnnotations, readAnnotations } from "@/lib/server/team/annotations";
import { openSharedItem, saveSharedItem } from "@/lib/server/team/shared-items";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { createTown, lostAtChange, readModel } from "@/testing/model-harness";
import { testDatabases } from "@/testing/test-databases";
import { applyOrThrow } from "./apply-model";
import { drawModel } from "./draw-model";
import { dropGraph } from "./drop-graph";
import { planAnnotations } from "./plan-annotations";
import { readLiveState } from "./read-live-state";
import { renameGraph } from "./rename-graph";

const { newDatabase, newUser } = testDatabases();
const MARKUP = '</style><img src="x">';
const VIEW = { kind: "view", name: "Cars" };
const spot = { x: 1, y: 2 };
const graphsIn = async (db: Connection) => (await listGraphs(db)).map(({ name }) => name);

async function annotatedTown() {
  const db = await newDatabase();
  const model = await createTown(db);
  await enableTeamFeatures(db);
  const areas = [{ name: MARKUP, collections: ["cars"] }];
  await changeAnnotations(db, [
    { kind: "edit-graph", graph: "g", description: MARKUP, places: [["cars", spot]], areas },
    { kind: "edit-collections", collections: [{ name: "cars", description: MARKUP, color: "#123456" }] },
  ]);
  await saveSharedItem(db, { ...VIEW, version: 2, value: { graph: "g", search: "depth=1" } });
  return { db, model };
}

test("moves made at the same moment are all kept", async () => {
  const { db } = await annotatedTown();
  const names = [..."abcde"];
  await Promise.all(
    names.map((name) => changeAnnotations(db, [{ kind: "edit-graph", graph: "g", places: [[name, spot]] }])),
  );
  const { places } = graphAnnotation(await readAnnotations(db), "g");
  expect(places.map(([name]) => name).sort()).toEqual([...names, "cars"].sort());
});

test("annotations of a newer version are neither read nor overwritten", async () => {
  const { db } = await annotatedTown();
  await saveSharedItem(db, { kind: "graph annotation", name: "other", version: 2, value: {} });
  await expect(readAnnotations(db)).rejects.toThrow(/newer Edgewise/);
  await expect(changeAnnotations(db, [{ kind: "forget-graph", graph: "other" }])).rejects.toThrow(
    /newer Edgewise/,
  );
});

test("annotations follow a renamed collection, and go with what is dropped", async () => {
  const { db, model } = await annotatedTown();
  await applyOrThrow(db, { model: renameCollection(model, "cars", "vans", true) });
  expect(await readAnnotations(db)).toMatchObject({
    graphs: [{ places: [["vans", spot]], areas: [{ collections: ["vans"] }] }],
    collections: [{ name: "vans", description: MARKUP, color: "#123456" }],
  });
  const smaller = removeCollection(await readModel(db), "vans", { drop: true });
  await applyOrThrow(db, { model: smaller, mayDestroy: ["vans"] });
  expect(await readAnnotations(db)).toMatchObject({ graphs: [{ places: [], areas: [] }], collections: [] });
  await changeAnnotations(db, [
    { kind: "edit-collections", collections: [{ name: "people", icon: "star" }] },
  ]);
  await dropGraph(db, "g", ["people", "knows"]);
  expect(await readAnnotations(db)).toEqual({ graphs: [], collections: [] });
});

test("without the right to share, a collection is still renamed, and a plan says what it cannot store", async () => {
  const { db, model } = await annotatedTown();
  const user = await newUser(db, "rw", { edgewise_shared: "ro" });
  const wanted = { collections: [{ name: "cars", color: "#123456", icon: "star" as const }] };
  expect(await planAnnotations(user, await readLiveState(user, "g"), model, wanted)).toEqual({
    differences: ["1 icon"],
    disabledReason: "This needs the right to write edgewise_shared.",
    changes: [],
  });
  await applyOrThrow(user, { model: renameCollection(model, "cars", "vans", true), mayChangeRights: true });
  await expect(renameGraph(user, { graph: "g", name: "h" })).rejects.toThrow(/could not follow/);
});

test("the dictionary has fields, rules and indexes, and a user's text stays text", async () => {
  const { db, model } = await annotatedTown();
  const seats = { type: "array", items: { properties: { row: { type: "number", minimum: 1 } } } };
  const rule = {
    required: [MARKUP],
    properties: { [MARKUP]: { description: MARKUP, not: { enum: [MARKUP] } }, seats },
  };
  const indexes = [{ type: "persistent" as const, fields: ["plate"], unique: true }];
  const schema = { level: "new" as const, message: MARKUP, rule };
  await applyOrThrow(db, { model: changeCollection(model, "cars", { schema, indexes }) });
  const page = dataDictionary(
    await drawModel(db, await readLiveState(db, "g"), new AbortController().signal),
  );
  expect(page).not.toContain("<img");
  expect(page).toContain('<p class="description">&lt;/style&gt;&lt;img src=&quot;x&quot;&gt;</p>');
  for (const part of [
    "seats[].row",
    "from 1",
    "Unique persistent index on plate",
    "Only new",
    "<pre>",
    "#123456",
  ])
    expect(page).toContain(part);
  expect(page).toMatch(/Field seen in the data[^]*since/);
});

test("a graph's rename leaves a whole graph wherever it stops, and can be finished", async () => {
  let stops = 0;
  for (let done = false; !done;) {
    const { db, model } = await annotatedTown();
    const request = { graph: "g", name: "h" };
    done = await renameGraph(lostAtChange(db, stops + 1), request).then(
      () => true,
      () => false,
    );
    if (!done) {
      stops++;
      expect(await readModel(db)).toEqual(model);
      await renameGraph(db, { ...request, finish: true });
    }
    expect(await graphsIn(db)).toEqual(["h"]);
    expect((await readModel(db, "h")).collections).toEqual(model.collections);
    expect(graphAnnotation(await readAnnotations(db), "h")).toMatchObject({
      description: MARKUP,
      places: [["cars", spot]],
    });
    expect((await openSharedItem(db, VIEW)).value).toEqual({ graph: "h", search: "depth=1" });
  }
  expect(stops).toBe(5);
});

test("the team's style follows a graph's rename", async () => {
  const { db } = await annotatedTown();
  await saveSharedItem(db, { kind: "style", name: "g", version: 1, value: { rules: [] } });
  await renameGraph(db, { graph: "g", name: "h" });
  expect((await openSharedItem(db, { kind: "style", name: "h" })).value).toEqual({ rules: [] });
  await expect(openSharedItem(db, { kind: "style", name: "g" })).rejects.toThrow("has been deleted");
});

test("a graph's rename mends history, names the queries that it leaves, and takes no other graph's name", async () => {
  const { db } = await annotatedTown();
  const queries = {
    quoted: ["GRAPH 'g'", {}],
    bound: ["GRAPH @name", { name: "g" }],
    other: ["RETURN 'big'", {}],
  };
  for (const [name, [query, bindVars]] of Object.entries(queries))
    await saveSharedItem(db, { kind: "query", name, version: 1, value: { query, bindVars } });
  const entry = (name: string) => ({
    _key: "e",
    kind: "definition",
    definition: { graphs: [{ name, gained: ["cars"] }] },
  });
  await db.request("POST", "/_api/document/edgewise_history", { body: entry("g") });
  await db.request("POST", "/_api/gharial", { body: { name: "taken", edgeDefinitions: [] } });
  await expect(renameGraph(db, { graph: "g", name: "taken", finish: true })).rejects.toThrow(
    /exists already/,
  );
  expect(await renameGraph(db, { graph: "g", name: "h" })).toEqual(["bound", "quoted"]);
  expect(await db.request("GET", "/_api/document/edgewise_history/e")).toMatchObject(entry("h"));
  expect((await readAnnotations(db)).graphs.map(({ name }) => name)).toEqual(["h"]);
});

test("a SatelliteGraph keeps its prototype under a new name, and an EnterpriseGraph is refused", async () => {
  const db = await newDatabase();
  const create = (name: string, body: object) =>
    db.request("POST", "/_api/gharial", { body: { name, orphanCollections: [`${name}_b`], ...body } });
  await create("sat", { options: { replicationFactor: "satellite" } });
  await db.request("POST", "/_api/gharial/sat/vertex", { body: { collection: "sat_a" } });
  await create("big", { isSmart: true, options: { numberOfShards: 2 } });
  await renameGraph(db, { graph: "sat", name: "moon" });
  await expect(renameGraph(db, { graph: "big", name: "large" })).rejects.toThrow(/cannot share collections/);
  expect(await listGraphs(db)).toMatchObject([
    { name: "big" },
    { name: "moon", replicationFactor: "satellite", initial: "sat_b" },
  ]);
});
