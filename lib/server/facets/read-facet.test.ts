import fc from "fast-check";
import { expect, test } from "vitest";
import { valueAt } from "@/lib/domain/changes/edits";
import { countFacet } from "@/lib/domain/facets/count-facet";
import { FIRST_FACET_OPTIONS, type FacetOptions } from "@/lib/domain/facets/facet";
import { countingFilter, togglingKind, togglingValue, withinBins } from "@/lib/domain/facets/facet-filter";
import type { Condition } from "@/lib/domain/filter/condition";
import { meets } from "@/lib/domain/filter/meets";
import type { Json, JsonObject } from "@/lib/domain/json/exact-json";
import { countMatching } from "@/lib/server/table/count-matching";
import { testDatabases } from "@/testing/test-databases";
import { readFacet } from "./read-facet";

const { newDatabase } = testDatabases();
const path = ["a", "b"];
const documentsOf = (values: (Json | undefined)[]) =>
  values.map((b): JsonObject => (b === undefined ? {} : { a: { b } }));

const datesWithin = (milliseconds: number, length: number) =>
  fc
    .nat(1000)
    .map((share) => new Date(1.6e12 + (share * milliseconds) / 1000).toISOString().slice(0, length));
const KINDS: fc.Arbitrary<Json>[] = [
  fc.constantFrom("a", "A", "b", "ab", "", "2020-09-1", "x".repeat(501)),
  fc.integer({ min: -3, max: 3 }),
  fc.integer({ min: -30, max: 30 }).map((tenths) => tenths / 10),
  fc.double({ noNaN: true, min: -1e12, max: 1e12 }).map((value) => value + 0),
  datesWithin(1e12, 10),
  datesWithin(4e9, 24),
  datesWithin(3e7, 19),
  fc.boolean(),
  fc.array(fc.constantFrom<Json>("a", "b", 1, null, [1]), { maxLength: 3 }),
  fc.constant({}),
];
const columns = fc.constantFrom(...KINDS).chain((usual) => {
  const stray = fc.oneof(...KINDS, fc.constantFrom(null, undefined));
  return fc.array(fc.oneof({ arbitrary: usual, weight: 3 }, stray), { maxLength: 25, size: "max" });
});

test("the database and the browser count alike, and each bar's filter finds as many as it says", async () => {
  const db = await newDatabase();
  let made = 0;
  const options = fc.record({
    view: fc.constantFrom(undefined, "values" as const, "histogram" as const),
    search: fc.constantFrom("", "", "A"),
    limit: fc.constantFrom(2, 50),
  });
  const property = fc.asyncProperty(columns, options, async (values, options) => {
    const [collection, documents] = [`c${made++}`, documentsOf(values)];
    await db.request("POST", "/_api/collection", { body: { name: collection } });
    await db.request("POST", `/_api/document/${collection}`, { body: documents });
    const facet = await readFacet(db, { collection, filter: [], path, ...options });
    expect(facet).toEqual(
      countFacet(
        documents.map((document) => valueAt(document, path)),
        options,
      ),
    );

    const bars = [
      ...(facet.values ?? []).map(({ value, count }) => [togglingValue([], path, facet, value), count]),
      ...(facet.bins ?? []).map((bin) => [withinBins([], path, facet, [bin]), bin.count]),
      ...facet.rest.map(({ kind, count }) => [togglingKind([], path, facet, kind), count]),
    ] as [Condition[], number][];
    for (const [filter, count] of bars)
      expect(documents.filter((document) => filter.every((part) => meets(document, part)))).toHaveLength(
        count,
      );
    if (facet.bins) expect(bars.reduce((sum, [, count]) => sum + count, 0)).toBe(values.length);
    for (const [filter, count] of bars.slice(-1))
      expect(await countMatching(db, { collection, filter })).toBe(count);
  });
  await fc.assert(property, { seed: 7, numRuns: 30, endOnFailure: true });
});

const facetOf = (values: (Json | undefined)[], options?: Partial<FacetOptions>) =>
  countFacet(values, { ...FIRST_FACET_OPTIONS, ...options });

test("a facet lists the commonest type, and says what else there is", () => {
  expect(facetOf(["b", "a", "b", 7, null, undefined, undefined], { limit: 1 })).toEqual({
    total: 7,
    type: "text",
    values: [{ value: "b", count: 2 }],
    distinct: 2,
    unlisted: 0,
    rest: [
      { kind: "number", count: 1 },
      { kind: "null", count: 1 },
      { kind: "missing", count: 2 },
    ],
  });
});

test.each<[Json, Json, Json, Json]>([
  [0.1, 2.9, 0.1, 0.2],
  [-1266, 14472, -2000, -1000],
  ["1815-12-10", "2024-02-29", "1815-01-01", "1820-01-01"],
  ["2023-11-30", "2024-02-29", "2023-11-29", "2023-12-06"],
  ["2024-02-29 00:10", "2024-02-29 23:00", "2024-02-29", "2024-02-29 01:00"],
  ["0001-01-01", "9999-12-31", "0000-01-01", "0500-01-01"],
])("the first bin from %s to %s is round", (min, max, from, to) => {
  expect(facetOf([min, max]).bins?.[0]).toEqual({ from, to, count: 1 });
});

test("choices of one facet are alternatives, and a second range narrows the first", () => {
  const facet = facetOf(["a", "b"]);
  const both = togglingValue(togglingValue([], path, facet, "a"), path, facet, "b");
  expect(both).toEqual([{ path, is: "in", value: ["a", "b"] }]);
  expect([countingFilter(both, path), countingFilter(both, ["other"])]).toEqual([[], both]);
  expect(togglingValue(both, path, facet, "a")).toEqual([{ path, is: "==", value: "b" }]);
  const above: Condition[] = [{ path, is: ">=", value: 15 }];
  expect(withinBins(above, path, facetOf([20]), [{ from: 0, to: 50, count: 1 }])).toEqual([
    ...above,
    { path, is: "<", value: 50 },
  ]);
});
