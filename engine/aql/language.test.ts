import { beforeAll, describe, expect, test } from "vitest";
import { aqlOfTestEngine } from "@/testing/aql-client";

const { root, run, rows, errorOf, warningsOf } = aqlOfTestEngine();

beforeAll(async () => {
  await root.collection("users", {}, [
    { _key: "a", age: 30, city: "Oslo" },
    { _key: "b", age: 20, city: "Rome" },
    { _key: "c", age: 40, city: "Oslo" },
    { _key: "d", city: "Bern" },
  ]);
});

describe("expressions", () => {
  const FRIENDS = "LET u = NOOPT([{ f: [{ n: 1 }, { n: 2 }] }, { f: [{ n: 3 }] }])";

  test.each<[string, unknown]>([
    ['[1 + "99", 24 + [2], 24 + [2, 4], 23 * {}, 17 - true, -7 % 4, 24 / "12"]', [100, 26, 24, 0, 16, -3, 2]],
    [
      '[1 || 7, null || "x", null && true, true && 23, [] && 1, !{}, 0 ?: 5, 4 ?: 5]',
      [1, "x", null, 23, 1, false, 5, 4],
    ],
    [
      '[null < false, true < 0, 9 < "", "z" < [], [9] < {}, 0 == null, "a" < "B"]',
      [true, true, true, true, true, false, true],
    ],
    ['["foo" IN null, 1 NOT IN null, [1] IN [[1]], 3 IN 1..5]', [false, true, true, true]],
    ['["abc" LIKE "_b%", "abc" NOT LIKE "b%", "foo" =~ "^f.o$", "foo" !~ "x"]', [true, true, true, true]],
    [
      "[[1, 2] ALL IN [1, 2], [] ALL == 1, [] ANY == 1, [1] NONE > 1, 1 NONE == 2]",
      [true, true, false, true, false],
    ],
    ["[[1, 2, 3] AT LEAST (2) > 1, [1, 2, 3] AT LEAST (3) > 1]", [true, false]],
    ["[3..1, 1.9..3.9, -1..-1]", [[3, 2, 1], [1, 2, 3], [-1]]],
    [
      '[[5, 6][-1], [5, 6][2], [5, 6][0.9], [5, 6]["1"], { "1": 7 }[1], [5].length, [5].`0`]',
      [6, null, 5, 6, 7, null, null],
    ],
    ['{ [CONCAT("a", 1)]: 1, [2]: 2, b: { c: 3 }.c, d: {}.constructor }', { a1: 1, 2: 2, b: 3, d: null }],
    ["[[1, 2], 3, [4, [6]]][** FILTER CURRENT != 2 LIMIT 1, 5 RETURN [CURRENT]]", [[3], [4], [[6]]]],
    ["[[1, [2]], [[3]]][***]", [1, 2, 3]],
    [
      "[(1)[*], (1)[?], [0][?], [1, 2, 4][? 2 FILTER CURRENT % 2 == 0], [1, 2][? 3..4 FILTER true]]",
      [[], false, true, true, false],
    ],
    ["[1, 2][* RETURN SUM([10, 20][* RETURN CURRENT + 1]) + CURRENT]", [33, 34]],
  ])("%s", async (expression, expected) => {
    expect(await rows(`RETURN ${expression}`)).toEqual([expected]);
  });

  test("steps after an expansion apply to each element, up to a contraction", async () => {
    expect(await rows(`${FRIENDS} RETURN [u[*].f[*].n, u[*].f[0].n, u[*].f[**].n, (u[*].f)[1]]`)).toEqual([
      [[[1, 2], [3]], [1, 3], [1, 2, 3], [{ n: 3 }]],
    ]);
  });

  test("64-bit integers and __proto__ pass through unchanged", async () => {
    const query = 'FOR n IN [9007199254740993, 9007199254740992] SORT n RETURN { "__proto__": -n }';
    const { text } = await root.send("POST", "/_api/cursor", { query });
    expect(text).toContain('[{"__proto__":-9007199254740992},{"__proto__":-9007199254740993}]');
  });

  test("a bind parameter is one attribute name, or as an array a path", async () => {
    const bound = { d: { "a.b": 1, a: { b: 2 } }, name: "a.b", path: ["a", "b"] };
    expect(await rows("LET d = NOOPT(@d) RETURN [d.@name, d.@path, d[@name], { @name: 3 }]", bound)).toEqual([
      [1, 2, 1, { "a.b": 3 }],
    ]);
  });

  test("a subquery in a branch that is not taken does not run", async () => {
    const query = `FOR i IN 0..1 RETURN [i ? (RETURN ASSERT(i, "x")) : 5, i > 0 && (RETURN ASSERT(i, "x")), i == 0 || (i ? (RETURN ASSERT(i, "x")) : 0)]`;
    expect(await rows(query)).toEqual([
      [5, false, true],
      [[true], [true], [true]],
    ]);
  });

  test("IN gives the same answers once a long array has been hashed", async () => {
    const list = [...Array.from({ length: 30 }, (_, n) => n * 2), [1], "3"];
    expect(await rows("FOR i IN 0..99 FILTER i IN @list && [1] IN @list RETURN i", { list })).toEqual(
      list.slice(0, 30),
    );
  });
});

describe("operations", () => {
  test.each<[string, unknown[]]>([
    ["FOR u IN users SORT u.city DESC, u.age LIMIT 1, 2 RETURN u._key", ["a", "c"]],
    ["FOR u IN users SORT u.age LIMIT 2 FILTER u.age > 0 RETURN u._key", ["b"]],
    ["FOR u IN users LIMIT 0 RETURN u", []],
    ["LET n = 1 + 1 FOR i IN 1..5 LIMIT n RETURN i", [1, 2]],
    ["FOR i IN [3, 1, 3, null, 1] RETURN DISTINCT i", [3, 1, null]],
    [
      "FOR a IN 1..2 FOR b IN a..2 LET c = a * b SORT c DESC RETURN [a, b]",
      [
        [2, 2],
        [1, 2],
        [1, 1],
      ],
    ],
    ["FOR a IN 1..2 RETURN (FOR b IN 1..3 SORT b DESC LIMIT 1 RETURN a + b)", [[4], [5]]],
    [
      "LET [a, , [b]] = [1, 2, [3]], { c, d: { e: f } } = { c: 4, d: { e: 5 } } RETURN [a, b, c, f]",
      [[1, 3, 4, 5]],
    ],
    ["FOR { city, age } IN users FILTER age == 20 RETURN city", ["Rome"]],
    [
      "FOR u IN users COLLECT city = u.city WITH COUNT INTO n RETURN [city, n]",
      [
        ["Bern", 1],
        ["Oslo", 2],
        ["Rome", 1],
      ],
    ],
    [
      "FOR u IN users COLLECT c = u.city, old = u.age > 35 INTO keys = u._key LIMIT 1, 2 RETURN keys",
      [["a"], ["c"]],
    ],
    ["LET top = 1 FOR i IN 1..1 LET j = i + 1 COLLECT k = i INTO g RETURN [top, g]", [[1, [{ i: 1, j: 2 }]]]],
    ["FOR i IN 1..1 LET j = 2 COLLECT k = i INTO g KEEP j RETURN g", [[{ j: 2 }]]],
    ["FOR u IN users COLLECT u = u.city LIMIT 1 RETURN u", ["Bern"]],
    [
      "FOR u IN users COLLECT AGGREGATE n = COUNT(), lo = MIN(u.age), hi = MAX(u.age), s = SUM(u.age), m = AVG(u.age), v = VARIANCE_SAMPLE(u.age), c = SORTED_UNIQUE(u.city), d = COUNT_DISTINCT(u.city), b = BIT_OR(u.age), bad = SUM(u.city) RETURN [n, lo, hi, s, m, v, c, d, b, bad]",
      [[4, 20, 40, 90, 30, 100, ["Bern", "Oslo", "Rome"], 3, 62, null]],
    ],
    [
      "FOR i IN [] COLLECT AGGREGATE n = LENGTH(i), m = MAX(i), u = UNIQUE(i) RETURN [n, m, u]",
      [[0, null, []]],
    ],
    ["FOR i IN [] COLLECT k = i WITH COUNT INTO n RETURN n", []],
    ["LET one = (RETURN 1) FOR i IN 1..2 FILTER false COLLECT WITH COUNT INTO n RETURN [one, n]", [[[1], 0]]],
    ["FOR u IN users COLLECT WITH COUNT INTO n RETURN [n, LENGTH(users), COUNT(users)]", [[4, 4, 4]]],
    ['RETURN [DOCUMENT(users, "a").age, DOCUMENT("users/b").age, DOCUMENT("users/none")]', [[30, 20, null]]],
    [
      'FOR i IN 1..4 WINDOW { preceding: "unbounded", following: 1 } AGGREGATE s = SUM(i) RETURN s',
      [3, 6, 10, 10],
    ],
    [
      'FOR i IN [5, "x", 1, 2] WINDOW i WITH { following: 3 } AGGREGATE p = PUSH(i) RETURN p',
      [[1, 2], [2, 5], [5], null],
    ],
    [
      'FOR m IN [0, 20, 30, 61] WINDOW m * 60000 WITH { preceding: "PT30M" } AGGREGATE n = COUNT() RETURN n',
      [1, 2, 3, 1],
    ],
  ])("%s", async (query, expected) => {
    expect(await rows(query)).toEqual(expected);
  });

  test("a long sort keeps equal rows in their order, with or without a limit", async () => {
    const expected = Array.from({ length: 9000 }, (_, n) => n + 1).sort((a, b) => (b % 7) - (a % 7));
    expect(await rows("FOR i IN 1..9000 SORT i % 7 @way RETURN i", { way: "desc" })).toEqual(expected);
    expect(await rows("FOR i IN 1..9000 SORT i % 7 DESC LIMIT 1280, 10 RETURN i")).toEqual(
      expected.slice(1280, 1290),
    );
  });

  test("fullCount counts the rows before the last outermost LIMIT", async () => {
    const query =
      "FOR i IN 1..1000 LIMIT 100 LET s = (FOR j IN 1..5 LIMIT 1 RETURN j) FILTER i > 10 SORT -i LIMIT 2 RETURN [i, s]";
    const { result, extra } = await run(query, { fullCount: true });
    expect(result).toEqual([
      [100, [1]],
      [99, [1]],
    ]);
    expect(extra.stats).toMatchObject({ fullCount: 90, filtered: 10 });
  });
});

describe("refusals", () => {
  test.each<[string, number, object?]>([
    ["RETURN", 1501],
    ["RETURN DISTINCT 1", 1501],
    ["RETURN @a", 1551],
    ["RETURN 1", 1552, { a: 1 }],
    ["FOR d IN @@c RETURN d", 1553, { "@c": 1 }],
    ["RETURN {}.@a", 1553, { a: 1 }],
    ["RETURN nothing", 1203],
    ["WITH nothing RETURN 1", 1203],
    ["FOR u IN users COLLECT c = u.city RETURN u", 1203],
    ["RETURN { nothing }", 1512],
    ["FOR u IN users COLLECT c = u.city AGGREGATE m = MAX(c) RETURN m", 1512],
    ["RETURN users", 1568],
    ["LET a = 1 RETURN (FOR a IN [] RETURN a)", 1511],
    ["RETURN NOTHING()", 1540],
    ["RETURN ABS()", 1541],
    ["FOR x IN @c RETURN x", 1563, { c: "users" }],
    ["FOR x IN null RETURN x", 1563],
    ["FOR i IN 1..3 LIMIT i RETURN i", 1504],
    ["FOR i IN 1..3 LIMIT -1 RETURN i", 1504],
    ["FOR i IN 1..3 LIMIT @n RETURN i", 1504, { n: "2" }],
    ["FOR i IN 1..3 COLLECT AGGREGATE m = MAX(i) + 1 RETURN m", 1574],
    ["FOR i IN 1..3 COLLECT AGGREGATE m = MEDIAN(i) RETURN m", 1574],
    ["FOR i IN 1..3 INSERT {} IN users OPTIONS { waitForSync: i }", 1575],
    ["FOR i IN 1..3 WINDOW { preceding: -1 } AGGREGATE s = SUM(i) RETURN s", 10],
    ["INSERT {} IN users FOR u IN users RETURN u", 1579],
    ["INSERT {} IN users INSERT {} IN users", 1579],
    ['LET a = (INSERT {} IN users) RETURN DOCUMENT("users/a")', 1579],
    ["INSERT {} IN users RETURN LENGTH(users)", 1579],
    ["FOR i IN 1..3 INSERT {} IN users WINDOW { preceding: 1 } AGGREGATE s = SUM(i) RETURN s", 1595],
    ['FOR i IN 1..3 LET unused = FAIL("now") RETURN i', 1569],
  ])("%s: %i", async (query, errorNum, bindVars) => {
    expect(await errorOf(query, bindVars)).toBe(errorNum);
  });

  test.each([
    ["FOR d IN users SEARCH d.a == 1 RETURN d", "ArangoSearch"],
    ['RETURN PHRASE("a", "text_en")', "ArangoSearch"],
    ['RETURN FULLTEXT(users, "a", "b")', "Fulltext search"],
    ["RETURN MY::FUNCTION(1)", "Server-side JavaScript"],
  ])("%s is not supported", async (query, feature) => {
    const { status, body } = await root.send("POST", "/_api/cursor", { query });
    expect([status, body.errorMessage]).toEqual([501, expect.stringContaining(feature)]);
  });

  test("warnings are listed up to a limit, or end the query", async () => {
    expect(
      await warningsOf('FOR u IN users OPTIONS { nothing: 1 } LIMIT 1 RETURN [u.age / 0, u.city =~ "("]'),
    ).toEqual([1539, 1562, 1543]);
    expect(await warningsOf("FOR i IN 1..50 RETURN i % 0")).toHaveLength(10);
    expect(await errorOf("FOR i IN 1..2 RETURN i / 0", {}, { failOnWarning: true })).toBe(1562);
  });
});
