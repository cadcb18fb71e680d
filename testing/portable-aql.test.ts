import { expect, test } from "vitest";
import { portabilityProblems } from "./portable-aql";

test.each<[string, object?]>([
  ['FOR v IN ANY "a/1" GRAPH "g" OPTIONS { order: "bfs" } RETURN v'],
  ["WITH @@c FOR v IN ANY @start e RETURN v", { "@c": "a", start: "a/1" }],
  ['FOR `match` IN c RETURN { "scan": `match`.`until` + @n, bfs: true }', { n: 1 }],
  ["FOR d IN c COLLECT k = d.k INTO g RETURN PUSH(g, LENGTH(k) + 1)"],
])("%s is portable", (query, bindValues) => {
  expect(portabilityProblems(query, { ...bindValues })).toEqual([]);
});

test.each<[string, string, object?]>([
  [
    "RETURN (FOR v IN ANY @start e RETURN v)",
    "cluster: a loop over edge collections needs WITH for its vertex collections",
  ],
  ['WITH a FOR v IN ANY SHORTEST_PATH "a/1" TO @end e RETURN v', "cluster: WITH lacks b", { end: "b/2" }],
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
