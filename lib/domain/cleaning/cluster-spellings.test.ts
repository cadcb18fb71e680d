import fc from "fast-check";
import { expect, test } from "vitest";
import { clusterSpellings } from "./cluster-spellings";
import { METHOD_NAMES } from "./clusters";

const clustered = (counts: Record<string, number>, method) =>
  clusterSpellings(
    Object.entries(counts).map(([text, count]) => ({ text, count })),
    method,
  ).map(({ spellings }) => spellings.map(({ text }) => text));

test.each([
  ["case", ["São Tomé", "SAO  TOME", "sao-tome "]],
  ["order", ["South Korea", "Korea, South"]],
  ["typos", ["Germany", "Germnay", "Gemany"]],
  ["typos", ["United Kingdom", "Kingdm, United"]],
  ["sound", ["Philippines", "Filipeens"]],
])("%s is the first method to find %j", (method, texts) => {
  const counts = Object.fromEntries(texts.map((text, at) => [text, [20, 2, 1][at]]));
  expect(clustered(counts, method)).toEqual([texts]);
  for (const stricter of METHOD_NAMES.slice(0, METHOD_NAMES.indexOf(method)))
    expect(clustered(counts, stricter)).toEqual([]);
});

test("numbers and signs that differ are no spellings of each other", () => {
  const texts = ["1.5", "15", "-15", "1 23", "12 3", "Gate 12", "Gate 13", "01/02", "02/01", "", "?", "!"];
  expect(clustered(Object.fromEntries(texts.map((text) => [text, 1])), "sound")).toEqual([]);
  expect(clustered({ C: 1, "C#": 1, "C++": 1 }, "typos")).toEqual([]);
});

test("a slip joins the nearest spelling, and ties no two together", () => {
  expect(clustered({ Iceland: 20, Ireland: 18, Icelnd: 1, Irland: 1 }, "typos")).toEqual([
    ["Iceland", "Icelnd"],
    ["Ireland", "Irland"],
  ]);
});

test("of equally common spellings, the neatest is kept", () => {
  expect(clustered({ " Zürich": 1, ZURICH: 1, Zurich: 1, Zürich: 1 }, "case")[0][0]).toBe("Zürich");
});

test("among many spellings, a typo is found wherever it is", () => {
  const word = fc.string({ unit: fc.constantFrom(..."abcdefghijklmnop"), minLength: 12, maxLength: 12 });
  const words = fc.sample(fc.noBias(word), { seed: 5, numRuns: 1100 });
  const slips = words
    .slice(0, 48)
    .map((text, n) => `${text.slice(0, n % 12)}${n < 24 ? "ж" : ""}${text.slice((n % 12) + 1)}`);
  const found = clustered(
    Object.fromEntries([...words.map((text) => [text, 5]), ...slips.map((text) => [text, 1])]),
    "typos",
  );
  expect(found.sort()).toEqual(slips.map((slip, n) => [words[n], slip]).sort());
});

test("no spelling is in two clusters, and the order of reading does not matter", () => {
  const texts = fc.uniqueArray(fc.string({ unit: fc.constantFrom(..."abA é1"), maxLength: 6 }), {
    maxLength: 12,
  });
  fc.assert(
    fc.property(texts, (all) => {
      const spellings = all.map((text) => ({ text, count: 1 + (text.length % 3) * 4 }));
      const clusters = clusterSpellings(spellings, "sound");
      const listed = clusters.flatMap((cluster) => cluster.spellings);
      expect(new Set(listed).size).toBe(listed.length);
      expect(clusterSpellings(spellings.toReversed(), "sound")).toEqual(clusters);
    }),
    { seed: 5, numRuns: 150 },
  );
});
