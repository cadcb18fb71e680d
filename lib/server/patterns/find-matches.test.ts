import { beforeAll, describe, expect, test } from "vitest";
import { faultsIn } from "@/lib/domain/curation/health-report";
import { patternSchema } from "@/lib/domain/patterns/pattern";
import type { Connection } from "@/lib/server/arango/connection";
import { checkGraph } from "@/lib/server/curation/health/check-graph";
import { saveSharedItem } from "@/lib/server/team/shared-items";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { storeGraph } from "@/testing/store-graph";
import { testDatabases } from "@/testing/test-databases";
import { findMatches } from "./find-matches";
import { suggestValues } from "./suggest-values";

const databases = testDatabases();
let db: Connection;
const SIZE = 60;

// Everyone knows everyone, and is in the club; the club likes the shop.
beforeAll(async () => {
  db = await databases.newDatabase();
  const people = Array.from({ length: SIZE }, (_, n) => ({
    _key: `${n}`,
    name: `P${n}`,
    town: n < 2 ? "Rome" : "Oslo",
  }));
  const definitions = [
    { collection: "knows", from: ["people"], to: ["people"] },
    { collection: "likes", from: ["people", "clubs"], to: ["clubs", "shops"] },
  ];
  await storeGraph(db, "town", definitions, {
    people,
    clubs: [{ _key: "c", tags: ["chess", "go", "Bridge"] }],
    shops: [{ _key: "s" }],
    knows: people.flatMap((a) =>
      people.slice(0, 30).map((b) => ({ _from: `people/${a._key}`, _to: `people/${b._key}` })),
    ),
    likes: [
      ...people.slice(1).map(({ _key }) => ({ _from: `people/${_key}`, _to: "clubs/c" })),
      { _from: "clubs/c", _to: "shops/s" },
    ],
  });
});

const inRome = [{ condition: { path: ["town"], is: "==", value: "Rome" } }];
const knows = (from: number, more = {}) => ({
  collections: ["people"],
  step: { from, edges: "knows", direction: "outbound", ...more },
});
const likes = (collection: string, more = {}) => ({
  collections: [collection],
  step: { from: 0, edges: "likes", direction: "outbound", ...more },
});
const patternOf = (...steps: object[]) =>
  patternSchema.parse({ nodes: [{ collections: ["people"] }, ...steps] });
const find = (pattern: ReturnType<typeof patternOf>, more = {}, options = {}, as = db) =>
  findMatches(as, { graph: "town", pattern, ...more }, options);
const endless = patternOf(...[0, 1, 2, 3, 4, 5, 6].map((from) => knows(from)));

test("a search starts from its most selective end, even beyond a counted step, but never from an absent one", async () => {
  const startOf = async (step: object) => (await find(patternOf({ ...knows(0, step), where: inRome }))).start;
  expect(await startOf({})).toEqual({ narrowest: 1, node: 1 });
  expect(await startOf({ amount: "at least", count: 2 })).toEqual({ narrowest: 1, node: 0 });
  expect(await startOf({ amount: "none" })).toEqual({ narrowest: 0, node: 0 });
});

describe("limits", () => {
  test("rows and pictures are cut, and the counts stay whole", async () => {
    const pattern = patternOf(knows(0));
    expect(await find(pattern, { limit: 5 })).toMatchObject({
      matches: SIZE * 30 - 30,
      shown: { rows: { length: 5 } },
      cut: undefined,
    });
    expect((await find({ ...pattern, view: { kind: "picture" } }, { limit: 5 })).shown).toMatchObject({
      hasMore: true,
      vertices: { length: 5 },
    });
  });

  test("a search that runs out of time or memory says so, and keeps what it has found", async () => {
    const late = await find(endless, { seconds: 0.3 });
    expect(late.cut).toBe("time");
    expect(await find(patternOf(knows(0)), {}, { roomSize: 200 })).toMatchObject({
      matches: SIZE * 30 - 30,
      cut: undefined,
    });
    expect(await find(patternOf(knows(0)), {}, { roomSize: 20 })).toMatchObject({ cut: "memory" });
  });

  test("a long search reports its first rows, and ends when it is cancelled", async () => {
    const cancel = new AbortController();
    let rows: unknown;
    const report = ({ answer }: { answer?: { shown: object } }) => {
      rows = answer?.shown;
      if (rows) cancel.abort();
    };
    await expect(find(endless, {}, { signal: cancel.signal, report })).rejects.toMatchObject({
      name: "AbortError",
    });
    expect(rows).toMatchObject({ kind: "vertices", rows: [{ caption: expect.stringMatching(/^P\d+$/) }] });
  });
});

test("a pattern that the model does not allow, or that is no tree, is refused with the cause", async () => {
  await expect(find(patternOf(likes("people")))).rejects.toThrow("likes does not join people to people");
  await expect(find(patternOf(knows(0, { edges: "hates" })))).rejects.toThrow("has no edge collection hates");
  expect(() => patternOf(knows(1))).toThrow("needs a step from an earlier one");
  expect(() => patternOf(knows(0, { minHops: 3, maxHops: 2 }))).toThrow("must not end before it starts");
});

test("a closed collection is refused where it is named, and named where a range would pass through it", async () => {
  const user = await databases.newUser(db, "ro", { clubs: "none" });
  const toShops = patternOf(likes("shops", { maxHops: 2 }));
  expect(await find(toShops)).toMatchObject({ matches: SIZE - 1, closed: [] });
  expect(await find(toShops, {}, {}, user)).toMatchObject({ matches: 0, closed: ["clubs"] });
  await expect(find(patternOf(likes("clubs")), {}, {}, user)).rejects.toThrow(
    "needs clubs, which you may not read",
  );
});

test("values are suggested by how common they are, and from inside lists", async () => {
  const values = async (collection: string, name: string, text: string) =>
    (await suggestValues(db, { collections: [collection], path: [name], text })).values;
  expect(await values("people", "town", "")).toEqual([
    { value: "Oslo", count: 58 },
    { value: "Rome", count: 2 },
  ]);
  expect((await values("clubs", "tags", "G")).map(({ value }) => value)).toEqual(["go", "Bridge"]);
});

test("the team's health rules are faults, and one that cannot be checked is named", async () => {
  const db = await databases.newDatabase();
  await storeGraph(db, "town", [{ collection: "knows", from: ["people"], to: ["people"] }], {
    people: [{ _key: "a" }, { _key: "b", name: "Bo" }],
    knows: [{ _from: "people/a", _to: "people/b" }],
  });
  await enableTeamFeatures(db);
  expect((await checkGraph(db, "town")).counts).not.toHaveProperty("teamRules");

  // Version 1 of the stored format.
  const step = {
    from: 0,
    edges: "knows",
    direction: "outbound",
    minHops: 1,
    maxHops: 1,
    where: [],
    amount: "none",
    count: 1,
    counts: "vertices",
  };
  const pattern = {
    nodes: [
      { collections: ["people"], where: [] },
      { collections: ["people"], where: [], step },
    ],
    allowsRepeats: false,
    view: { kind: "picture" },
  };
  const save = (name: string, value: object, version = 1) =>
    saveSharedItem(db, {
      kind: "pattern",
      name,
      version,
      value: { graph: "town", isHealthRule: true, pattern, ...value },
    });
  await save("Lonely", { graph: "its former name" });
  await save("Only a search", { isHealthRule: false });
  await save("Outdated", { pattern: patternOf(likes("clubs")) });
  await save("Tomorrow's", {}, 2);

  const report = await checkGraph(db, "town");
  expect(faultsIn(report)).toBe(1);
  expect(report.findings).toMatchObject([
    {
      kind: "teamRules",
      rule: "Lonely",
      cause: "The rule looks for people with no knows to people.",
      examples: [{ id: "people/b", caption: "Bo" }],
    },
  ]);
  expect(report.unchecked).toEqual([
    "The team's rule “Outdated”. The graph town has no vertex collection clubs.",
    "The team's rule “Tomorrow's”. It is damaged, or was saved by a newer Edgewise.",
  ]);
  const outsider = await checkGraph(await databases.newUser(db, "ro", { edgewise_shared: "none" }), "town");
  expect(outsider).toMatchObject({ teamRulesClosed: true, findings: [] });
  expect(outsider.unchecked).toBeUndefined();
});

test("groups count the items of a list", async () => {
  const pattern = patternSchema.parse({
    nodes: [{ collections: ["people"] }, likes("clubs")],
    view: { kind: "groups", by: { node: 1 }, path: ["tags"], count: { node: 0 } },
  });
  const { shown } = await findMatches(db, { graph: "town", pattern });
  expect(shown).toMatchObject({
    rows: ["Bridge", "chess", "go"].map((value) => ({ value, count: SIZE - 1 })),
  });
});
