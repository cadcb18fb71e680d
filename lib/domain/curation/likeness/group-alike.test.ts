import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { editDistance } from "@/lib/domain/text/nearest-name";
import { f1Of, randomPerson } from "@/testing/random-people";
import { sharedFile } from "@/testing/shared-material";
import { groupAlike } from "./group-alike";
import { typosBetween } from "./typos";
import { WordTable } from "./word-table";

async function groupsOf(rows, options?) {
  const table = new WordTable(rows[0].length, rows.length);
  for (const row of rows) table.add(row);
  return (await groupAlike(table, options)).map((group) => group.rows);
}

const others = Array.from({ length: 300 }, (_, at) => [
  `Field ${at * 7} ${at % 3 ? "" : "International"} Airport`,
  `town${at}`,
]);

test.each([
  ["a typo", [["Tegucigalpa International Airport"], ["Tegucigalpa Internatonal Airport"]]],
  ["a typo in the rare word", [["Tegucigalpa Airport"], ["Tegucigapla Airport"]]],
  ["swapped words", [["Ada Lovelace"], ["Lovelace, Ada"]]],
  ["case, accents and spacing", [["Charlotte Brontë"], ["charlotte  BRONTE"], ["CharlotteBronte"]]],
  [
    "a missing value",
    [
      ["Tegucigalpa Airport", "Comayagua"],
      ["Tegucigalpa Airport", null],
    ],
  ],
  [
    "swapped attributes",
    [
      ["Lovelace", "Augusta"],
      ["Augusta", "Lovelace"],
    ],
  ],
  ["a list in another order", [[["oak", "hornbeam"]], [["hornbeam", "oak"]]]],
])("vertices with %s are one group", async (_, rows) => {
  const padded = rows.map((row) => [row[0], row[1] ?? null]);
  expect(await groupsOf([...padded, ...others])).toEqual([[...rows.keys()]]);
});

test.each([
  [Array.from({ length: 200 }, (_, at) => [`User ${95000 + at}`])],
  [[["Frankfurt Hahn Airport"], ["Frankfurt Main Airport"]]],
  [[[""], [null], [" - "]]],
])("values that only look alike are different things (%#)", async (rows) => {
  expect(await groupsOf([...rows, ...others.map(([name]) => [name])])).toEqual([]);
});

test("the same agreement counts for more where it is rare", async () => {
  const table = new WordTable(1, 400);
  for (const name of ["Zebulon", "Zebulon", ...Array(40).fill("Smith"), ...others.map(([own]) => own)])
    table.add([name]);
  const [rare, common] = await groupAlike(table);
  expect(rare).toMatchObject({ rows: [0, 1], score: expect.toSatisfy((score) => score > 0.9) });
  expect(common).toMatchObject({ rows: expect.objectContaining({ length: 40 }), score: 0.5 });
});

test("made-up people are found among thousands", async () => {
  const people = Array.from({ length: 5000 }, (_, at) => randomPerson(at));
  const groups = await groupsOf(people.map(({ of, ...values }) => Object.values(values)));
  expect(f1Of(groups, (row) => people[row]!.of, 500)).toBeGreaterThan(0.97);
});

const febrl = sharedFile("data/febrl/dataset1.csv");

test.skipIf(!febrl)("on Febrl's people, pairwise F1 is at least 0.97", async () => {
  const rows: string[][] = parse(readFileSync(febrl!), { fromLine: 2, trim: true });
  const groups = await groupsOf(rows.map((row) => row.slice(1)));
  expect(f1Of(groups, (row) => rows[row]![0]!.split("-")[1], 500)).toBeGreaterThanOrEqual(0.97);
});

test("a copy of any row with a word is in its group, and no row is in two", async () => {
  const row = fc.tuple(
    fc.jsonValue({ maxDepth: 1 }),
    fc.string({ unit: "grapheme", maxLength: 8 }),
    fc.lorem({ maxCount: 3 }),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 20 }), async (rows) => {
      const groups = await groupsOf([...rows, rows[0]]);
      expect(groups.find((group) => group.includes(0))).toContain(rows.length);
      expect(new Set(groups.flat()).size).toBe(groups.flat().length);
    }),
    { seed: 21, numRuns: 200 },
  );
});

test("the quick count of typos agrees with the edit distance", () => {
  const word = fc.stringMatching(/^[ab]{4,12}$/);
  fc.assert(
    fc.property(word, word, (a, b) => {
      const [distance, allowed] = [editDistance(a, b), Math.max(a.length, b.length) >= 10 ? 2 : 1];
      expect(typosBetween(a, b)).toBe(distance <= allowed ? distance : undefined);
    }),
    { seed: 21, numRuns: 3000 },
  );
});

test("a difference that shows in two attributes is no typo", async () => {
  const others = Array.from({ length: 200 }, (_, at) => [
    `${randomPerson(10 * at).name} Airport`,
    randomPerson(10 * at).town,
  ]);
  const besidePittsburgh = async (row) =>
    (await groupsOf([["Pittsburgh Airport", "Pittsburgh"], row, ...others])).some((group) =>
      group.includes(0),
    );
  expect(await besidePittsburgh(["Plattsburgh Airport", "Plattsburgh"])).toBe(false);
  expect(await besidePittsburgh(["Plattsburgh Airport", "Pittsburgh"])).toBe(true);
});

test("among common names a rare misspelling counts as the name, and a surname alone joins nobody", async () => {
  const firsts = "José Zoë Anna Björn Chloé Dmitri Émile Fatima Grace Hiro Inés Jakub".split(" ");
  const lasts = "Müller García Okafor Nakamura Lindqvist Dubois Kowalski Rossi Haddad Petrov".split(" ");
  const names = [
    ...lasts.flatMap((last) => firsts.map((first) => `${first} ${last}`)),
    ...[
      "Anna Müler",
      "Hiro Nakamrua",
      "Zoë Lindqviste",
      "Jakub Lindqviste",
      "Anna Featherstone",
      "Hiro Featherstone",
    ],
  ];
  const groups = await groupsOf(names.map((name) => [name]));
  expect(groups.map((rows) => rows.map((row) => names[row]).join(" = ")).sort()).toEqual([
    "Anna Müller = Anna Müler",
    "Hiro Nakamura = Hiro Nakamrua",
    "Jakub Lindqvist = Jakub Lindqviste",
    "Zoë Lindqvist = Zoë Lindqviste",
  ]);
});
