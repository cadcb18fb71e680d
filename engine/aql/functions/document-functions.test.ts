import { testFunctionCases } from "@/testing/call-aql-function";

const PROTO = JSON.parse('{"__proto__":{"a":1}}');

// prettier-ignore
testFunctionCases([
  ["KEYS", [{ b: 1, _key: "k", a: 2 }, true, true], ["a", "b"]],
  ["ATTRIBUTES", [[]], null, 1542],
  ["ENTRIES", [{ a: 1 }], [["a", 1]]],
  ["HAS", [{}, "constructor"], false],
  ["HAS", [null, "a"], false],
  ["IS_SAME_COLLECTION", ["a", { _id: "ab/c" }], false],
  ["IS_SAME_COLLECTION", ["a", {}], null, 1542],
  ["KEEP", [{ a: 1, b: 2, 3: 3 }, ["a"], 3], { a: 1, 3: 3 }],
  ["KEEP", [{ a: 1 }, ["a", 1]], { a: 1 }, 1542],
  ["KEEP", [PROTO, "__proto__"], PROTO],
  ["KEEP_RECURSIVE", [{ a: { a: 1, b: 2 }, b: 3 }, "a"], { a: { a: 1 } }],
  ["MATCHES", [{ a: 1 }, { a: 1, b: null }], true],
  ["MATCHES", [{ a: 1 }, [{ a: 2 }], true], -1],
  ["MATCHES", [1, {}], false, 1542],
  ["MERGE", [[{ a: { x: 1 } }, { a: { y: 2 }, b: null }]], { a: { y: 2 }, b: null }],
  ["MERGE", [{}, PROTO], PROTO],
  ["MERGE", [{}, null], null, 1542],
  ["MERGE_RECURSIVE", [{ a: { x: 1 }, b: 1 }, { a: { y: 2 }, b: {} }], { a: { x: 1, y: 2 }, b: {} }],
  ["MERGE_RECURSIVE", [{}, PROTO], PROTO],
  ["PARSE_IDENTIFIER", ["a/b"], { collection: "a", key: "b" }],
  ["PARSE_KEY", ["a"], null, 1542],
  ["TRANSLATE", ["a", { a: null }, "other"], null],
  ["TRANSLATE", ["toString", {}], "toString"],
  ["UNSET", [{ a: 1, b: { a: 1 } }, "a"], { b: { a: 1 } }],
  ["UNSET_RECURSIVE", [{ a: 1, b: { a: 1 } }, "a"], { b: {} }],
  ["VALUE", [{ a: [0, { b: 5 }] }, ["a", 1, "b"]], 5],
  ["VALUE", [{ a: [] }, ["a", "length"]], null],
  ["VALUES", [{ _id: "a/b", c: 1 }, true], [1]],
  ["ZIP", [["a", 1], [true, false]], { a: true, 1: false }],
  ["ZIP", [["a"], []], null, 1542],
]);
