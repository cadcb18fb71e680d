import { expect, test } from "vitest";
import { SHAPES } from "./costly-shapes";
import { portabilityProblems } from "./portable-aql";

test.each<[string, object?]>([
  ['FOR v IN ANY "a/1" GRAPH "g" OPTIONS { order: "bfs" } RETURN v'],
  ["WITH @@c FOR v IN ANY @start e RETURN v", { "@c": "a", start: "a/1" }],
  ['FOR `match` IN c RETURN { "scan": `match`.`until` + @n, bfs: true }', { n: 1 }],
  ["FOR d IN c COLLECT k = d.k INTO g RETURN PUSH(g, LENGTH(k) + 1)"],
  ['FOR p IN ANY K_SHORTEST_PATHS "a/1" TO "a/2" GRAPH g LIMIT 1 FILTER p.weight RETURN p'],
  ['RETURN DOCUMENT("a/1")'],
  [
    "FOR d IN @@c FILTER d._key < @k SORT d._key DESC LIMIT 9 RETURN d",
    { "@c": "edgewise_history", k: "t1" },
  ],
  ["FOR d IN c FILTER [d._key] > @k SORT [d._key] LIMIT 9 RETURN d", { k: ["a"] }],
  ["FOR d IN c FILTER d._key >= @k AND d._key <= @z SORT d._key LIMIT 9 RETURN d", { k: "a", z: "az" }],
  ['FOR v IN ANY "a/1" GRAPH g FILTER !STARTS_WITH(v._id, "a/") OR v.n == 1 RETURN v'],
  ["FOR d IN c FILTER d._key IN @x FILTER d.b IN @x RETURN d", { x: [1, 2] }],
  ["FOR e IN c FILTER e._from IN @x AND e._to IN @x RETURN e", { x: [1, 2] }],
])("%s is portable", (query, bindValues) => {
  expect(portabilityProblems(query, { ...bindValues })).toEqual([]);
});

test.each<[string, string, object?]>([
  [
    "RETURN (FOR v IN ANY @start e RETURN v)",
    "cluster: a loop over edge collections needs WITH for its vertex collections",
  ],
  ['WITH a FOR v IN ANY SHORTEST_PATH "a/1" TO @end e RETURN v', "cluster: WITH lacks b", { end: "b/2" }],
  [
    'FOR p IN ANY K_SHORTEST_PATHS "a/1" TO "a/2" GRAPH g FILTER p.weight LIMIT 1 RETURN p',
    SHAPES.filterBeforeLimit,
  ],
  ['RETURN (FOR p IN 1..3 ANY K_PATHS "a/1" TO "a/2" GRAPH g RETURN p)', SHAPES.filterBeforeLimit],
  ["RETURN DOCUMENT(@ids)", SHAPES.documentPerId, { ids: ["a/1"] }],
  ["FOR e IN c RETURN DOCUMENT(e._to)", SHAPES.documentPerId],
  ["FOR d IN c FILTER d.a AND d._key > @k SORT d._key LIMIT 9 RETURN d", SHAPES.pagingByKey, { k: "a" }],
  ['FOR v IN c FILTER (!STARTS_WITH(v._id, "c/") OR v.n == 1) RETURN v', SHAPES.orOnId],
  ["FOR d IN c FILTER d.a IN @x FILTER d.@b IN @x RETURN d", SHAPES.multipliedLists, { x: [1, 2], b: "b" }],
  ["FOR match IN c RETURN match", "4.x: match is a reserved word"],
  ["FOR d IN c RETURN d.Until", "4.x: Until is a reserved word"],
  ["RETURN 1 + @n", "4.x: + joins strings", { n: "2" }],
  ["FOR d IN c RETURN d._key + 0", "4.x: + joins strings"],
  ["FOR d IN c RETURN 1 + (d.a ? TRIM(d.a) : 0)", "4.x: + joins strings"],
  ["FOR v IN ANY @start GRAPH g OPTIONS { bfs: true } RETURN v", "4.x: the option bfs is gone"],
  ['INSERT {} IN c OPTIONS { "overwrite": true }', "4.x: the option overwrite is gone"],
  ["RETURN IS_IN_POLYGON([], 1, 2)", "4.x: IS_IN_POLYGON() is gone"],
  ["RETURN { a: 1, @name: 2 }", "4.x: the last a in an object counts, not the first", { name: "a" }],
  ["LET [a, b] = [1, 2] RETURN a", "3.11: it has no destructuring"],
  ['RETURN PARSE_KEY("a/1")', "3.11: it has no PARSE_KEY()"],
  ["UPSERT FILTER CURRENT.a == 1 INSERT {} UPDATE {} IN c", "3.11: it has no UPSERT FILTER"],
  ["FOR d IN c COLLECT AGGREGATE p = PUSH(d) RETURN p", "3.11: it has no AGGREGATE with PUSH()"],
])("%s", (query, problem, bindValues) => {
  expect(portabilityProblems(query, { ...bindValues })).toEqual([problem]);
});
