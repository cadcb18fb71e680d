import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FUNCTION_SIGNATURES } from "@/aql-language/functions/signatures";
import { EngineError } from "@/engine/core/engine-error";
import type { Value } from "@/engine/core/value";
import { callAqlFunction, testFunctionCases } from "@/testing/call-aql-function";
import { findFunction } from "./find-function";

const SCHEMA = { rule: { required: ["a"] }, message: "needs a" };

// prettier-ignore
testFunctionCases([
  ["apply", ["substring", ["this is", 0, 4]], "this"],
  ["CALL", ["FIRST", 1], null, 1563],
  ["DECODE_REV", ["_YU0HOEG---"], { date: "2019-03-11T16:15:05.314Z", count: 0 }],
  ["DECODE_REV", ["not a revision"], null, 1542],
  ["FIRST_DOCUMENT", [1, [], { a: 1 }], { a: 1 }],
  ["FIRST_LIST", [1, {}], null],
  ["IN_RANGE", [3, 3, 5, false, true], false],
  ["IN_RANGE", [5, 3, 5, false, true], true],
  ["IS_KEY", ["a/b"], false],
  ["IS_KEY", ["a:b"], true],
  ["IS_NUMBER", [2n ** 60n], true],
  ["MIN_MATCH", [true, 0, "a", 2], true],
  ["MINHASH_COUNT", [0.05], 400],
  ["MINHASH_ERROR", [400], 0.05],
  ["NOT_NULL", [null, false], false],
  ["SCHEMA_VALIDATE", [{ a: 1 }, SCHEMA], { valid: true }],
  ["SCHEMA_VALIDATE", [{}, SCHEMA], { valid: false, errorMessage: "needs a" }],
  ["SCHEMA_VALIDATE", [{}, {}], { valid: true }],
  ["TYPENAME", [false], "bool"],
  ["WARN", [false, "careful"], false, 1594],
]);

test("every declared function is there", () => {
  expect(FUNCTION_SIGNATURES.filter(({ name }) => !findFunction(name))).toEqual([]);
});

test("warnings name the function as ArangoDB does", () => {
  const [type, array] = ["POP", "FIRST"].map((name) => callAqlFunction(name, [1]).warnings[0]!.message);
  expect(type).toBe("invalid argument type in call to function 'POP()'");
  expect(array).toBe("in function 'FIRST()': array expected");
});

test("equal values hash alike", () => {
  const hash = (value: Value) => callAqlFunction("HASH", [value]).result;
  expect(hash({ a: 1, b: 2 })).toBe(hash({ b: 2, a: 1 }));
  expect(hash(1)).not.toBe(hash("1"));
  const signature = (values: Value[]) => callAqlFunction("MINHASH", [values, 2]).result;
  expect(signature([1, 2, 3])).toEqual(signature([3, 2, 1, 1]));
});

describe("a call that ends the query", () => {
  const long = "ab".repeat(4_000_000);
  const many = new Array(1_000_000).fill(0);
  test.each<[string, Value[], number]>([
    ["ASSERT", [false, "no"], 1593],
    ["FAIL", ["no"], 1569],
    ["CALL", ["NO_SUCH"], 1540],
    ["CALL", ["LOWER"], 1541],
    ["CALL", ["PHRASE", "a", "b"], 9],
    ["REPLACE_NTH", [[], 2, 0], 1542],
    ["RANDOM_TOKEN", [1e6], 1542],
    ["RANGE", [1, 1e12], 1504],
    ["REPLACE_NTH", [[], 1e12, 0, 0], 32],
    ["CONCAT", [new Array(100).fill(long)], 32],
    ["SUBSTITUTE", [long, "a", long], 32],
    ["REGEX_REPLACE", ["a".repeat(100), "a", long], 32],
    ["LEVENSHTEIN_DISTANCE", [long, long], 32],
    ["FLATTEN", [new Array(1000).fill(many)], 32],
    ["UNIQUE", [new Array(1000).fill(many)], 32],
    ["APPLY", ["UNION", new Array(1000).fill(many)], 32],
  ])("%s, case %#", (name, args, errorNum) => {
    expect(() => callAqlFunction(name, args)).toThrow(expect.objectContaining({ errorNum }));
  });
});

test("any arguments give a value or one of ArangoDB's errors", () => {
  const telling = [
    1e308,
    -1,
    0.5,
    2n ** 63n,
    "2020-01-01",
    "UTC",
    "day",
    "P1D",
    "(",
    [
      [0, 0],
      [1, 1],
    ],
    [1, 2],
  ];
  const argument = fc.oneof(fc.constantFrom<Value>(...telling), fc.jsonValue({ maxDepth: 2 }));
  const isValue = (value: unknown): boolean =>
    typeof value === "object" && value !== null
      ? Object.values(value).every(isValue)
      : value !== undefined && (typeof value !== "number" || Number.isFinite(value));
  for (const { name, minArguments, maxArguments, deterministic } of FUNCTION_SIGNATURES) {
    if (!deterministic) continue;
    const lengths = { minLength: minArguments, maxLength: Math.min(maxArguments, minArguments + 4) };
    const property = fc.property(fc.array(argument, lengths), (args) => {
      try {
        expect(callAqlFunction(name, args as Value[]).result, name).toSatisfy(isValue);
      } catch (error) {
        if (!(error instanceof EngineError)) throw error;
      }
    });
    fc.assert(property, { seed: 9, numRuns: 150 });
  }
});
