import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { aqlOfTestEngine } from "@/testing/aql-client";

const { root, run, rows, errorOf, planOf } = aqlOfTestEngine();

const VALUES = [
  null,
  false,
  true,
  -1,
  0,
  1,
  2.5,
  "",
  "a",
  "A",
  "b",
  "é",
  "10",
  [],
  [1],
  [1, 2],
  {},
  { x: 1 },
];
const value = fc.constantFrom<unknown>(...VALUES);
const INDEXES = [
  { name: "byA", fields: ["a"] },
  { name: "byBC", fields: ["b", "c.x"] },
  { name: "sparseS", fields: ["s"], sparse: true },
  { name: "sparseSA", fields: ["s", "a"], sparse: true },
  { name: "byTags", fields: ["tags[*]"] },
  { name: "byBParts", fields: ["b", "parts[*].x"] },
];
const end = fc.constantFrom("v/1", "v/2", "v/3");

beforeAll(async () => {
  const part = fc.record({ x: value });
  const fields = {
    a: value,
    b: value,
    s: value,
    c: fc.oneof(part, value),
    tags: fc.oneof(fc.array(value, { maxLength: 3 }), value),
    parts: fc.array(part, { maxLength: 2 }),
  };
  const edge = fc.record({ ...fields, _from: end, _to: end }, { requiredKeys: ["_from", "_to"] });
  const documents = fc
    .sample(edge, { seed: 1, numRuns: 200 })
    .map((document, n) => ({ ...document, _key: `k${1000 + n}` }));
  await root.collection("docs", { type: 3 }, documents);
  for (const index of INDEXES)
    await root.ok("POST", "/_api/index?collection=docs", { type: "persistent", ...index });
  await root.collection(
    "mixed",
    {},
    ["a", "B", "_c", "D", "-e", "10", "9"].map((_key) => ({ _key })),
  );
});

test("a query gives the same rows with and without its indexes", async () => {
  const json = (arbitrary: fc.Arbitrary<unknown>) => arbitrary.map((given) => JSON.stringify(given));
  const known = fc.oneof(
    value,
    value,
    end,
    fc.constantFrom("k1005", "k1100", "k2", "docs/k1007", "other/k1007"),
  );
  const operand = fc.oneof(
    json(known),
    json(known).map((text) => `NOOPT(${text})`),
    fc.constant("outer"),
  );
  const field = fc.constantFrom("d.a", "d.b", "d.c.x", "d.s", "d._from", "d._to", "d._id", "alias");
  const operator = fc.constantFrom("==", "==", "!=", "<", "<=", ">", ">=");
  const words = (...parts: (fc.Arbitrary<string> | string)[]) =>
    fc
      .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
      .map((all) => all.join(" "));
  const comparison = fc.oneof(
    words(field, operator, operand),
    words(operand, operator, field),
    words(field, "IN", json(fc.oneof(fc.array(known, { maxLength: 4 }), value))),
    words(operand, "IN", fc.constantFrom("d.tags", "d.tags[*]", "d.parts[*].x")),
    words("d._key", operator, json(fc.constantFrom("k1005", "k1100", "k11", "", null, 5, []))),
  );
  const all = fc.array(comparison, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(" && "));
  const condition = fc.oneof(
    all,
    words(all, "||", all),
    words("(", all, "||", all, ") &&", comparison),
    fc.constant("true"),
  );
  const sortKey = words(
    fc.constantFrom("d.a", "d.b", "d.c.x", "d.s", "d._key"),
    fc.constantFrom("ASC", "DESC"),
  );
  const limit = fc.constantFrom("", "", "LIMIT 3, 7");
  const sortKeys = fc.array(sortKey, { minLength: 1, maxLength: 2 }).map((keys) => keys.join(", "));
  // Each ending fixes the order of what it returns: by a last, unique key, or by returning only the keys.
  const ending = fc.oneof(
    words("SORT d._id, twice", limit, "RETURN d._key"),
    words("SORT", sortKeys, ", d._id, twice", limit, "RETURN [d._key, twice]"),
    fc
      .tuple(sortKeys, limit)
      .map(([keys, page]) => `SORT ${keys} ${page} RETURN [${keys.replace(/ASC|DESC/g, "")}]`),
  );

  let indexed = 0;
  await fc.assert(
    fc.asyncProperty(json(known), condition, ending, async (outer, filter, rest) => {
      const query = `LET outer = NOOPT(${outer}) FOR d IN docs LET alias = d.b FOR twice IN 1..2 FILTER ${filter} ${rest}`;
      const [optimized, plain] = await Promise.all([
        run(query),
        run(query, { optimizer: { rules: ["-all"] } }),
      ]);
      expect(optimized.result).toEqual(plain.result);
      expect(plain.extra.stats.scannedIndex).toBe(0);
      if (optimized.extra.stats.scannedFull === 0) indexed++;
    }),
    { seed: 9, numRuns: 300 },
  );
  expect(indexed).toBeGreaterThan(100);
});

describe("explain names what a query then does", () => {
  const steps = async (query: string) =>
    (await planOf(query)).nodes
      .filter(({ type }: any) => !/Singleton|Calculation|Return/.test(type))
      .map(
        (node: any) => node.indexes?.map(({ name }: any) => name).join("+") ?? node.type.replace("Node", ""),
      )
      .join(" ");

  test.each([
    ['FILTER d._key == "k1005"', "primary"],
    ['FILTER d._id IN ["docs/k1005"]', "primary"],
    ['FILTER d._key > "k1005" SORT d._key LIMIT 2', "primary Limit"],
    ['FILTER d._from == "v/1" OR d._to == "v/1"', "edge+edge Filter"],
    ["FILTER d.a > 1 AND d.other == 2", "byA Filter"],
    ["FILTER d.b == 1 SORT d.c.x DESC", "byBC"],
    ["SORT d.a DESC LIMIT 5", "byA Limit"],
    ["SORT d.a, d.other", "byA Sort"],
    ["FILTER d.a == 1 SORT d._key LIMIT 1", "byA Sort Limit"],
    ['FILTER d.a == 1 && d._key > "k" SORT d._key LIMIT 1', "byA Filter Sort Limit"],
    ["FILTER 1 IN d.tags", "byTags Filter"],
    ["FILTER d.s == 1", "sparseS"],
    ["FILTER d.s == null", "EnumerateCollection Filter"],
    ["SORT d.s", "EnumerateCollection Sort"],
    ["FILTER d.c.x == 1", "EnumerateCollection Filter"],
    ["FILTER d.a == RAND()", "EnumerateCollection Filter"],
    ["LIMIT 5 FILTER d.a == 1", "EnumerateCollection Limit Filter"],
    ["OPTIONS { disableIndex: true } FILTER d.a == 1", "EnumerateCollection Filter"],
    ['OPTIONS { indexHint: "byA" } FILTER d._key == "k" && d.a > 1', "byA Filter"],
  ])("%s", async (middle, expected) => {
    const query = `FOR d IN docs ${middle} RETURN d`;
    expect(await steps(query)).toBe(expected);
    expect((await run(query)).extra.stats.scannedFull > 0).toBe(expected.startsWith("EnumerateCollection"));
  });

  test("a join looks up the inner collection", async () => {
    expect(await steps("FOR m IN mixed FOR d IN docs FILTER d.a == m._key RETURN d")).toBe(
      "EnumerateCollection byA",
    );
  });
});

test("a forced hint that cannot be followed is an error", async () => {
  expect(
    await errorOf(
      'FOR d IN docs OPTIONS { indexHint: "byA", forceIndexHint: true } FILTER d.b == 1 RETURN d',
    ),
  ).toBe(1577);
});

test.each([
  [">", "ASC", ""],
  ["<", "DESC", "~"],
])("paging by _key %s the last one reads each document once", async (operator, direction, first) => {
  const seen: string[] = [];
  for (let page = [first]; page.length > 0; seen.push(...page)) {
    const query = `FOR d IN mixed FILTER d._key ${operator} @last SORT d._key ${direction} LIMIT 2 RETURN d._key`;
    const { result, extra } = await run(query, {}, { last: page.at(-1) });
    expect(extra.stats.scannedIndex).toBe(result.length);
    page = result;
  }
  expect(seen).toHaveLength(7);
  expect(seen).toEqual(await rows(`FOR d IN mixed SORT d._key ${direction} RETURN d._key`));
});
