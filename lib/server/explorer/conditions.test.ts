import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { aql, type Query } from "@/lib/domain/aql/aql";
import { QueryWriter } from "@/lib/domain/explorer/query-writer";
import {
  conditionSchema,
  hasValue,
  OPERATORS,
  type Condition,
  type Operator,
} from "@/lib/domain/filter/condition";
import { meets } from "@/lib/domain/filter/meets";
import { parseJson, stringifyJson, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { forMatching } from "@/lib/domain/table/filter-query";
import type { Connection } from "@/lib/server/arango/connection";
import { insert } from "@/testing/library";
import { portabilityProblems } from "@/testing/portable-aql";
import { testDatabases } from "@/testing/test-databases";

const SEEDED = { seed: 7, numRuns: 500 };
const SCOPE = { graph: "g", vertexCollections: ["things"], edgeCollections: [], whole: true };
const VALUES: Json[] = [
  ...[null, true, false, 0, 7, 7.5, -1, 2n ** 60n, 2n ** 60n + 1n],
  ...["", "7", '"7"', "7.0", "null", "true", "a", "A", "Apple", "é", "e\u0301", "z", "[7]"],
  ...[[], [null], [7], [7, "7"], [null, "a"], [[7]], [{ b: 7 }]],
  ...[{}, { b: null }, { B: 1, a: 2 }, { a: 1, B: 2 }, { isArangoCollection: true, name: "x" }],
];
const DOCUMENTS: JsonObject[] = [
  {},
  ...VALUES.flatMap((value): JsonObject[] => [
    { a: value },
    { a: { b: value, "": value } },
    { "a.b": value, "": value },
  ]),
].map((document, index) => ({ _key: `k${index}`, ...document }));

const databases = testDatabases();
let db: Connection;
beforeAll(async () => {
  db = await databases.newDatabase();
  await db.request("POST", "/_api/collection", { body: { name: "things" } });
  await insert(db, "things", DOCUMENTS);
});

async function keysOf(query: Query): Promise<string[]> {
  expect(portabilityProblems(query.query, query.bindVars)).toEqual([]);
  return (await db.query<string>(query)).sort();
}

/** The keys that the table, the explorer's queries and the canvas each find. */
async function matchesOf(condition: Condition): Promise<string[][]> {
  const writer = new QueryWriter(SCOPE);
  return [
    await keysOf(aql`${forMatching({ collection: "things", filter: [condition] })} RETURN doc._key`),
    await keysOf(writer.finish(`FOR v IN things FILTER ${writer.all("v", [condition])} RETURN v._key`)),
    DOCUMENTS.flatMap((document) => (meets(document, condition) ? String(document._key) : [])).sort(),
  ];
}

test("a condition means the same in the table, in a traversal and on the canvas", async () => {
  const conditions = fc.record({
    path: fc.constantFrom(["a"], ["a", "b"], ["a.b"], [""], ["a", ""], ["constructor"]),
    is: fc.constantFrom(...(Object.keys(OPERATORS) as Operator[])),
    value: fc.constantFrom(...VALUES),
  });
  const property = fc.asyncProperty(conditions.filter(hasValue), async (condition) => {
    const [table, ...others] = await matchesOf(condition);
    expect(others).toEqual([table, table]);
  });
  await fc.assert(property, SEEDED);
});

/** The query that the first release ran for a condition in the explorer's spelling. */
function releasedQuery(attribute: string, operator: string, text: string): Query {
  const actual = aql`v.${attribute.includes(".") ? attribute.split(".") : attribute}`;
  let wanted = text;
  try {
    if (!/^\s*[[{]/.test(text)) wanted = parseJson(text);
  } catch {
    // It is plain text.
  }
  const alike = aql`TYPENAME(${actual}) == TYPENAME(${wanted})`;
  const tests: Record<string, Query> = {
    "=": wanted === text ? aql`${actual} == ${text}` : aql`${actual} IN ${[wanted, text]}`,
    "≠": wanted === text ? aql`${actual} != ${text}` : aql`${actual} NOT IN ${[wanted, text]}`,
    "<": aql`${alike} AND ${actual} < ${wanted}`,
    "≤": aql`${alike} AND ${actual} <= ${wanted}`,
    ">": aql`${alike} AND ${actual} > ${wanted}`,
    "≥": aql`${alike} AND ${actual} >= ${wanted}`,
    contains: aql`CONTAINS(LOWER(${actual}), ${text.toLowerCase()})`,
    "is set": aql`${actual} != null`,
    "is not set": aql`${actual} == null`,
  };
  return aql`FOR v IN things FILTER ${tests[operator]} RETURN v._key`;
}

test("a condition in the explorer's released spelling finds what it found, also once it is saved anew", async () => {
  const conditions = fc.record({
    attribute: fc.constantFrom("a", "a.b", "missing", '"a.b"'),
    operator: fc.constantFrom("=", "≠", "<", "≤", ">", "≥", "contains", "is set", "is not set"),
    value: fc.constantFrom(
      "",
      "7",
      " 7",
      "7.0",
      '"7"',
      "null",
      "true",
      "a",
      "APP",
      "[7]",
      "{}",
      `${2n ** 60n}`,
    ),
  });
  const property = fc.asyncProperty(conditions, async (released) => {
    const saved = stringifyJson(conditionSchema.parse(released));
    const keys = await keysOf(releasedQuery(released.attribute, released.operator, released.value));
    expect(await matchesOf(conditionSchema.parse(parseJson(saved)))).toEqual([keys, keys, keys]);
  });
  await fc.assert(property, SEEDED);
});

test("a released condition keeps its collection, and one without an attribute tests nothing", () => {
  const writer = new QueryWriter(SCOPE);
  const conditions = [
    { collection: "things", attribute: "a.b", operator: "=", value: "7" },
    { attribute: "", operator: "contains", value: "x" },
  ].map((released) => conditionSchema.parse(released));
  expect(writer.finish(writer.any("v", conditions))).toEqual({
    query: "(STARTS_WITH(v._id, @prefix) AND v.@attribute.@attribute2 IN @value)",
    bindVars: { prefix: "things/", attribute: "a", attribute2: "b", value: [7, "7"] },
  });
});
