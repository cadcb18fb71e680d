import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { keyProblem } from "@/lib/domain/changes/key-problem";
import { splitList } from "@/lib/domain/transfer/split-list";
import { spreadByLabel, withPerLabel } from "@/lib/domain/transfer/wizard/per-label";
import { planFiles } from "@/lib/domain/transfer/wizard/plan-files";
import type { Known } from "@/lib/domain/transfer/wizard/suggest-targets";
import { graphProblem, targetsOfGraph, withPart } from "@/lib/domain/transfer/wizard/table-graph";
import { runImport, sourceOf } from "@/testing/import-harness";
import { sharedFile } from "@/testing/shared-material";
import { storedIn } from "@/testing/stored-in";
import { testDatabases } from "@/testing/test-databases";
import { nameKey } from "../import/map/name-keys";
import { previewFile } from "./preview";
import { withStoredEnds } from "./stored-ends";

const { newDatabase } = testDatabases();
const EMPTY: Known = { collections: [], graphs: [] };

async function plan(files: Record<string, string>, asGraph?: boolean, known = EMPTY) {
  const previews = Object.entries(files).map(async ([name, text]) => ({
    name,
    asGraph,
    preview: await previewFile(sourceOf(name, text), {}),
  }));
  return planFiles(await Promise.all(previews), known);
}

const FILMS = "title,year,genres\nAmélie,2001,Comedy|Romance\nUp,2009, Comedy |Comedy\nHeat,1995,\n";
const ROLES = "hero,comic\nAC/DC,A 1\nAC/DC,B 2\nZoë,A 1\nZoë,B 2\nZoë,B 2\n";

test.each([
  ["roles.csv", ROLES, true, "roles: hero -hero_comic-> comic"],
  ["edges.csv", ROLES, true, "hero_comic: hero -hero_comic-> comic"],
  ["edges.txt", "from to\na b\nb c\n", true, "network: vertices -edges-> vertices"],
  ["web.txt", "# a crawl\n1 2\n1 3\n4 5\n", true, "web: web_vertices -web_edges-> web_vertices"],
  [
    "pals.csv",
    "Ann,knows,Bo\nBo,knows,Cy\nCy,knows,Ann\n",
    true,
    "pals: pals_vertices -pals_edges-> pals_vertices",
  ],
  ["data.csv", "hero1,hero2\nA,B\nA,C\n", true, "hero_network: hero -edges-> hero"],
  [
    "bands.csv",
    "source,target\nAC/DC,a/b\nc/d,AC/DC\n",
    true,
    "bands: bands_vertices -bands_edges-> bands_vertices",
  ],
  [
    "ratings.csv",
    "userId,filmId,stars\n1,1,4.5\n1,2,3\n2,1,3\n2,2,1\n",
    true,
    "ratings: user -user_film-> film",
  ],
  ["films.csv", FILMS, false, "films: films -films_genres-> genres"],
  [
    "posts.jsonl",
    '{"id":1,"tags":["a","b"]}\n{"id":2,"tags":["a"]}',
    false,
    "posts: posts -posts_tags-> tags",
  ],
  ["staff.csv", "name,pay,boss\nAnn,1,\nBo,2,Ann\nCy,3,Ann\n", false, "staff: staff -staff_boss-> staff"],
  ["towns.csv", "town,land\nOslo,no\nBergen,no\nLund,se\n", false, "towns: towns -towns_land-> land"],
])("%s is proposed as a graph, unasked only if its rows are edges", async (name, text, unasked, model) => {
  expect(Boolean((await plan({ [name]: text }))[0]!.graph)).toBe(unasked);
  const { graph, targets } = (await plan({ [name]: text }, true))[0]!;
  const links = targets.flatMap(({ collection, from, to }) =>
    from ? `${from.collection} -${collection}-> ${to!.collection}` : [],
  );
  expect(`${graph!.name}: ${links.join()}`).toBe(model);
  expect(graphProblem(graph!)).toBeUndefined();
});

test("edges whose vertices come with them, or whose collection exists, stay rows", async () => {
  const links = "source,target\n1,2\n";
  const [edges] = await plan({ "links.csv": links, "people.csv": "id,name\n1,Ann\n2,Bo\n" });
  expect(edges!.targets).toMatchObject([{ collection: "links", from: { collection: "people" } }]);
  const known = { ...EMPTY, collections: [{ name: "roles", type: "document" as const }] };
  expect((await plan({ "roles.csv": ROLES }, undefined, known))[0]!.graph).toBeUndefined();
});

test("a stored collection is proposed for the ends only if it has their keys", async () => {
  const db = await newDatabase();
  await runImport(db, sourceOf("a.csv", "_key\nann\nbo\n"), { collection: "crew" });
  const known = { ...EMPTY, collections: [{ name: "crew", type: "document" as const }] };
  async function endOf(text: string) {
    const preview = await withStoredEnds(db, await previewFile(sourceOf("ties.csv", text), {}));
    return planFiles([{ name: "ties.csv", preview }], known)[0]!.targets[0]!.from;
  }
  expect(await endOf("from,to\nann,bo\nbo,ann\n")).toEqual({ collection: "crew" });
  expect(await endOf("from,to\n1,2\n2,3\n")).toEqual({ collection: "ties_vertices", create: true });
});

test.each([
  ["another tool's graph", "a", "fleet"],
  ["an exported graph", "ships/a", "fleet"],
])("%s is named after its file", async (_, id, graphName) => {
  const text = JSON.stringify({ nodes: [{ id }], links: [{ source: id, target: id }] });
  expect(await plan({ "fleet.json": text })).toMatchObject([{ graphName }]);
});

test("a collection for each label is sketched from the file's edges", async () => {
  const nodes = [
    { id: "a", type: "Pilot" },
    { id: "b", type: "Ship" },
  ];
  const text = JSON.stringify({ nodes, links: [{ source: "a", target: "b", type: "steers" }] });
  const [preview, [file]] = [await previewFile(sourceOf("a.json", text), {}), await plan({ "a.json": text })];
  const targets = withPerLabel(withPerLabel(file!.targets, 0, true), 1, true);
  expect(spreadByLabel(targets, preview).at(-1)).toMatchObject({
    collection: "steers",
    from: { collection: "Pilot" },
    to: { collection: "Ship" },
  });
});

const airports = sharedFile("data/flights/airports.csv");
test.skipIf(!airports)("the airports stay a table", async () => {
  const [{ graph, targets }] = (await plan({ "airports.csv": readFileSync(airports!, "utf8") })) as [any];
  expect([graph, targets]).toMatchObject([undefined, [{ collection: "airports", type: "document" }]]);
});

async function imported(name: string, text: string) {
  const db = await newDatabase();
  const { targets } = (await plan({ [name]: text }, true))[0]!;
  const run = (dryRun: boolean) =>
    runImport(db, sourceOf(name, text), targets, { dryRun, graph: "g", batchBytes: 20 });
  const [dry, done] = [await run(true), await run(false)];
  expect(done).toMatchObject({ tallies: dry.tallies, failure: undefined, rejections: [] });
  return { db, run };
}

test("repeats become one vertex with its text as its name, and every row an edge", async () => {
  const { db } = await imported("roles.csv", ROLES);
  expect(await storedIn(db, "hero")).toEqual([
    { _key: "AC%2FDC", name: "AC/DC" },
    { _key: "Zo%C3%AB", name: "Zoë" },
  ]);
  expect(await storedIn(db, "hero_comic")).toHaveLength(5);
});

test("a list becomes edges, a row with an empty one keeps its vertex, and a second import doubles nothing", async () => {
  const { db, run } = await imported("films.csv", FILMS);
  expect((await run(false)).notes).toContainEqual(expect.stringContaining("nothing in “genres”"));
  expect(await storedIn(db, "films")).toContainEqual({ _key: "Heat", name: "Heat", year: 1995 });
  expect((await storedIn(db, "films_genres")).map(({ _from, _to }) => `${_from} ${_to}`).sort()).toEqual([
    "films/Am%C3%A9lie genres/Comedy",
    "films/Am%C3%A9lie genres/Romance",
    "films/Up genres/Comedy",
  ]);
});

test("a column that describes one end goes to its vertex, and the rest to the edges", async () => {
  const { db } = await imported(
    "trips.csv",
    "from id,from name,to id,to name,to land,km\n1,Oslo,2,Lund,se,5\n2,Lund,3,Köln,de,7\n",
  );
  expect(await storedIn(db, "trips_vertices")).toMatchObject([
    { _key: "1", name: "Oslo" },
    { name: "Lund" },
    { name: "Köln", land: "de" },
  ]);
  expect(await storedIn(db, "trips_edges")).toMatchObject([{ km: 5 }, { km: 7 }]);
});

test("an id beside a title is no name", async () => {
  const { db } = await imported("books.csv", "id,title,quotes\nb1,Tides,\nb2,Reefs,b1\nb3,Kelp,b1;b2\n");
  expect(await storedIn(db, "books")).toContainEqual({ _key: "b1", id: "b1", title: "Tides" });
});

test("making another column the start turns the edges round", async () => {
  const graph = withPart((await plan({ "roles.csv": ROLES }))[0]!.graph!, 1, { part: "from" });
  expect(targetsOfGraph(graph)).toMatchObject([
    { collection: "hero_comic", from: { collection: "comic" }, to: { collection: "hero" } },
  ]);
  expect(graphProblem(withPart(graph, 0, { part: "none" }))).toBe("Choose a column that edges run to.");
});

test("two texts never share a key, however long or alike", () => {
  const piece = fc.constantFrom(
    "a",
    "A",
    " ",
    "%20",
    "%",
    "%-",
    "/",
    "~",
    "é",
    "e\u0301",
    "\ud800",
    "\ufffd",
    "語".repeat(40),
    "x".repeat(250),
  );
  const text = fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(""));
  const property = fc.property(fc.array(text, { minLength: 100, maxLength: 100 }), (drawn) => {
    // A key is itself a text that someone may have as a name.
    const texts = new Set([...drawn, ...drawn.map(nameKey)]);
    const keys = new Set([...texts].map(nameKey));
    expect(keys.size).toBe(texts.size);
    expect([...keys].filter((key) => keyProblem(key))).toEqual([]);
  });
  fc.assert(property, { seed: 23, numRuns: 20 });
});

test.each([
  ['["a, b", 2]', ["a, b", 2]],
  [`['a', "it's", 'b\\'c']`, ["a", "it's", "b'c"]],
  ["[a, b]", ["a", "b"]],
  ["[]", []],
  ["a, ,b,a", ["a", "b"]],
])("the list %s is split", (text, items) => expect(splitList(text, ",")).toEqual(items));
