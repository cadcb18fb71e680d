import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { FUNCTION_SIGNATURES } from "@/aql-language/functions/signatures";
import { aqlOfTestEngine } from "@/testing/aql-client";

const { root } = aqlOfTestEngine();

beforeAll(async () => {
  await root.collection(
    "v",
    {},
    [1, 2, 3, 4].map((n) => ({ _key: `${n}`, a: n % 2, b: [n, { a: n }] })),
  );
  await root.collection(
    "e",
    { type: 3 },
    [1, 2, 3, 4].map((n) => ({ _from: `v/${n}`, _to: `v/${(n * 2) % 5}`, a: n })),
  );
  await root.ok("POST", "/_api/index?collection=v", { type: "persistent", fields: ["a"] });
});

/** Builds a query from a stream of choices, so that every variable that it reads has been declared. */
function buildQuery(choices: Iterator<number>) {
  const pick = <Item>(items: Item[]) => items[choices.next().value % items.length]!;
  const functions = FUNCTION_SIGNATURES.filter(({ deterministic }) => deterministic);
  let declared = 0;

  function expression(names: string[], depth: number): string {
    const leaves = [
      ...names,
      ...names.map((name) => `${name}.a`),
      "0",
      "1",
      "null",
      '"v/1"',
      "[1, [2]]",
      "{ a: 1 }",
    ];
    if (depth === 0) return pick(leaves);
    const inner = () => expression(names, depth - 1);
    const each = () => expression([...names, "CURRENT"], 0);
    return pick([
      inner,
      inner,
      () =>
        `(${inner()} ${pick("== != < >= IN + / % && || .. LIKE".split(" ").concat("ANY ==", "NONE IN"))} ${inner()})`,
      () => `(${inner()} ? ${inner()} : ${inner()})`,
      () => `[${inner()}, ${inner()}][${pick(["*", "**", "? ALL", "? 1"])} FILTER ${each()}]`,
      () => `{ a: ${inner()}, [${inner()}]: 1 }[${inner()}]`,
      () =>
        (({ name, minArguments }) => `${name}(${Array.from({ length: minArguments }, inner).join(", ")})`)(
          pick(functions),
        ),
      () => `(${query(names, depth - 1)})`,
    ])();
  }

  function query(outer: string[], depth: number): string {
    let names = outer;
    const value = () => expression(names, depth);
    const declaring = (write: (name: string) => string, kept = names) => {
      const name = `x${declared++}`;
      const text = write(name);
      names = [...kept, name];
      return text;
    };
    const loop = () =>
      declaring(
        (name) =>
          `FOR ${name} IN ${pick([() => "1..3", () => "v OPTIONS {}", () => `TO_ARRAY(${value()})`, () => '0..2 ANY "v/1" e'])()}`,
      );
    const statements = [
      loop,
      () => declaring((name) => `LET ${name} = ${value()}`),
      () => `FILTER ${value()}`,
      () => `SORT ${value()} DESC`,
      () => `LIMIT ${pick([0, 1])}, ${pick([0, 2, 9])}`,
      () => declaring((name) => `COLLECT ${name} = ${value()}`, outer),
      () =>
        declaring(
          (name) => `COLLECT AGGREGATE ${name} = ${pick(["MAX", "UNIQUE", "SUM", "COUNT"])}(${value()})`,
          outer,
        ),
      () => declaring((name) => `WINDOW { preceding: 1 } AGGREGATE ${name} = PUSH(${value()})`),
    ];
    const body = [loop(), ...Array.from({ length: pick([0, 1, 2, 3, 4]) }, () => pick(statements)())];
    return `${body.join(" ")} RETURN ${pick(["", "DISTINCT "])}${value()}`;
  }
  return query([], 2);
}

test("the optimizer changes no result, and no query meets an internal error", async () => {
  const queries = fc
    .infiniteStream(fc.noBias(fc.nat()))
    .map((choices) => buildQuery(choices[Symbol.iterator]()));
  let answered = 0;
  await fc.assert(
    fc.asyncProperty(queries, async (query) => {
      // An index gives rows in another order, which would decide what a LIMIT keeps.
      const [optimized, plain, explained] = await Promise.all([
        root.send("POST", "/_api/cursor", { query, options: { optimizer: { rules: ["-use-indexes"] } } }),
        root.send("POST", "/_api/cursor", { query, options: { optimizer: { rules: ["-all"] }, profile: 2 } }),
        root.send("POST", "/_api/explain", { query }),
      ]);
      expect([optimized, plain, explained].map(({ body }) => body.errorNum)).not.toContain(4);
      if (plain.body.error || optimized.body.error) return;
      expect(optimized.body.result).toEqual(plain.body.result);
      answered++;
    }),
    { seed: 2, numRuns: 150, endOnFailure: true },
  );
  expect(answered).toBeGreaterThan(120);
});
