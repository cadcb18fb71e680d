import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { aqlOfTestEngine } from "@/testing/aql-client";
import { similarWords } from "./similar-terms";
import { decodeText, encodeText } from "./terms";

const { root, run, rows, errorOf, planOf } = aqlOfTestEngine();
const index = (collection: string, settings: object) =>
  root.outcome("POST", `/_api/index?collection=${collection}`, {
    type: "inverted",
    name: "words",
    ...settings,
  });
const hinted = (collection: string, filter: string) =>
  `FOR d IN ${collection} OPTIONS { indexHint: "words", forceIndexHint: true } FILTER ${filter} SORT d._key RETURN d._key`;

beforeAll(async () => {
  await root.collection("films", {}, [
    { _key: "a", title: "The Quick Foxes", year: 1999, tags: ["x", "y"] },
    { _key: "b", title: "Quicksand", year: 2005, tags: "x" },
    { _key: "c", title: "A brown fox", year: "2001" },
    { _key: "d", other: 1 },
  ]);
  await index("films", { fields: [{ name: "title", analyzer: "text_en" }, "year", "tags[*]"] });
});

test.each([
  ['d.title == "fox"', "ac"],
  ['d.title == "Quicksand"', ""],
  ['d.title != "fox"', "bd"],
  ["d.title == null", "d"],
  ['d.title IN ["brown", "quicksand"]', "bc"],
  ['TOKENS("foxes QUICK", "text_en") ALL == d.title', "a"],
  ['["the", "brown", "fox"] AT LEAST (2) == d.title', "ac"],
  ['STARTS_WITH(d.title, "qui") AND d.year > 2000', "b"],
  ['STARTS_WITH(d.title, ["qui", "fo", "z"], 2)', "a"],
  ["IN_RANGE(d.year, 1999, 2005, true, false) OR d.title LIKE '%sa_d'", "ab"],
  ['LEVENSHTEIN_MATCH(d.title, "quikc", 1)', "a"],
  ['LEVENSHTEIN_MATCH(d.title, "quikc", 1, false)', ""],
  ['LEVENSHTEIN_MATCH(d.title, "kc", 1, true, 64, "qui")', "a"],
  ['d.tags[*] == "x"', "a"],
  ['d.title == "fox" AND d._key != "a"', "c"],
])("FILTER %s", async (filter, keys) => {
  expect((await rows(hinted("films", filter))).join("")).toBe(keys);
});

test("only a hint uses the index, and a forced one fails where the index cannot serve", async () => {
  expect(await rows('FOR d IN films FILTER d.title == "fox" RETURN d')).toEqual([]);
  expect((await planOf(hinted("films", "d.year == 1"))).nodes[1].indexes).toMatchObject([
    { type: "inverted" },
  ]);
  expect(await errorOf(hinted("films", 'd.title == "fox" OR d.other == 1'))).toBe(1577);
  expect(await errorOf(hinted("films", 'LEVENSHTEIN_MATCH(d.title, "a", 4)'))).toBe(10);
  expect(await errorOf(hinted("films", 'PHRASE(d.title, "brown fox")'))).toBe(9);
  await root.collection("viewed");
  await index("viewed", { fields: ["a"], searchField: true });
  expect(await errorOf(hinted("viewed", "d.a == 1"))).toBe(1577);
});

test("it refuses what ArangoDB refuses: unknown analyzers, a field twice, and lists or objects as values", async () => {
  await root.collection("mixed", {}, [{ a: ["list"], b: "text" }]);
  expect(await index("mixed", { fields: ["b"], analyzer: "none" })).toBe("400 10");
  expect(await index("mixed", { fields: ["a", "a[*]"] })).toBe("400 10");
  expect(await index("mixed", { fields: ["a"] })).toBe("501 9");
  expect(await index("mixed", { fields: ["b"] })).toBe("201");
  const replies = await root.ok("POST", "/_api/document/mixed", [{ b: {} }, { b: 1 }]);
  expect(replies.map(({ errorNum }: any) => errorNum)).toEqual([9, undefined]);
  expect(await errorOf("INSERT { b: [] } INTO mixed")).toBe(9);
  expect(await root.count("mixed")).toBe(2);
});

test("it follows writes, and a rare word keeps a common one from being read", async () => {
  const users = Array.from({ length: 3000 }, (_, n) => ({ _key: `u${n}`, name: `User ${n}` }));
  await root.collection("users", {}, users);
  await index("users", { fields: ["name"], analyzer: "text_en" });
  await rows('UPDATE "u1" WITH { name: "User 2500" } IN users');
  await rows('REMOVE "u2500" IN users');
  const { result, extra } = await run(hinted("users", 'd.name == "user" AND d.name IN ["2500", "1"]'));
  expect([result, extra.stats.scannedIndex]).toEqual([["u1"], 1]);
});

test("encoded text keeps the order of code points, in UTF-16 and in UTF-8", () => {
  const text = fc.string({ unit: fc.constantFrom("\0", "\x01", "\x04", "a", "\ud7ff", "\uffff", "😀") });
  const order = (a: string, b: string) => Buffer.compare(Buffer.from(a), Buffer.from(b));
  const property = fc.property(text, text, (a, b) => {
    const [left, right] = [encodeText(a), encodeText(b)];
    expect([decodeText(left), left.includes("\x01")]).toEqual([a, false]);
    expect([Number(left > right) - Number(left < right), order(left, right)]).toEqual([
      order(a, b),
      order(a, b),
    ]);
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

function isWithin(a: string, b: string, edits: number, swaps: boolean): boolean {
  const rest = (i: number, j: number, cost = 1) => isWithin(a.slice(i), b.slice(j), edits - cost, swaps);
  if (edits < 0 || !a || !b) return a.length + b.length <= edits;
  const isSwap = swaps && a[0] === b[1] && a[1] === b[0];
  return rest(1, 1, Number(a[0] !== b[0])) || rest(0, 1) || rest(1, 0) || (isSwap && rest(2, 2));
}

test("skipping through a dictionary finds the words that testing each one finds", () => {
  const word = fc.string({ unit: fc.constantFrom("a", "b", "c", "\x01", "\uffff"), maxLength: 5 });
  const words = fc.uniqueArray(word, { maxLength: 80, size: "max" });
  const property = fc.property(words, word, fc.nat(2), fc.boolean(), (all, target, most, transpositions) => {
    const similarity = { target, distance: most, transpositions };
    const sorted = all.map(encodeText).sort();
    const found = similarWords((place) => sorted.find((each) => each >= place), similarity);
    const near = all.filter((each) => isWithin(each, target, most, transpositions));
    expect(found.sort()).toEqual(near.sort());
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});
