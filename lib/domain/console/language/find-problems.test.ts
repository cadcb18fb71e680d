import fc from "fast-check";
import { expect, test } from "vitest";
import { findProblems, locateFailure } from "./find-problems";
import { hasWrites, lex, parameterNames } from "./lex";

const marked = (text: string) => findProblems(text).map(({ from, to }) => text.slice(from, to));

test.each([
  ["FOR d IN users RETURN d", []],
  ["// only a comment", []],
  ["FOR d IN users RETRUN d", ["RETRUN"]],
  ["RETURN lower(1, 2)", ["lower"]],
  ["RETURN NO_SUCH(1)", ["NO_SUCH"]],
  ["RETURN MY::EDGES(1)", []],
  ["FOR d IN users COLLECT AGGREGATE n = COUNT() RETURN n", []],
  ['RETURN graph_neighbors("g", "a/1")', ["graph_neighbors"]],
  ['RETURN SHORTEST_PATH(v, e, "a/1", "a/2", "any")', ["SHORTEST_PATH"]],
  ['FOR v IN ANY SHORTEST_PATH ("a/1") TO "a/2" e RETURN v', []],
  ['FOR v IN ANY "a/1" e OPTIONS { bfs: true } RETURN v', ["bfs: true"]],
  ['INSERT { overwrite: true } INTO c OPTIONS { "overwrite": true }', ['"overwrite": true']],
  ['RETURN "TRAVERSAL(a) OPTIONS { bfs: true }"', []],
])("%s", (text, expected) => {
  expect(marked(text)).toEqual(expected);
});

test("a removed option is mended with one of the same meaning", () => {
  const mend = (options: string) => findProblems(`INSERT {} INTO c OPTIONS { ${options} }`)[0]!.replacement;
  expect(mend("overwrite: true")).toBe('overwriteMode: "replace"');
  expect(mend("overwrite: false")).toBe('overwriteMode: "conflict"');
  expect(mend("overwrite: @flag")).toBeUndefined();
});

test.each([
  ["FOR d IN x\n  RETRUN d", "Syntax error, unexpected identifier near 'RETRUN d' at position 2:3.", 13],
  ["FOR d IN user RETURN d.user", "AQL: collection or view not found: user (while parsing).", 9],
  ["LET a = 1 LET a = 2 RETURN a", "Variable 'a' is assigned multiple times.", 14],
  ["RETURN @x", "No value specified for declared bind parameter 'x'.", 7],
  ["RETURN 1", "Resource limit exceeded.", undefined],
])("the server's error on %s is placed", (text, message, from) => {
  expect(locateFailure(text, { kind: "invalid", message })?.from).toBe(from);
});

test("parameters and writes are read from tokens, never from strings, comments or attributes", () => {
  const lexemes = lex(
    'FOR d IN @@c /* REMOVE @no */ FILTER d.update == "@no INSERT" RETURN REPLACE_NTH(@a, @a, 1)',
  );
  expect(parameterNames(lexemes)).toEqual(["@c", "a"]);
  expect(hasWrites(lexemes)).toBe(false);
  expect(hasWrites(lex("remove 'a' in c"))).toBe(true);
});

test("any text gets problems that lie inside it", () => {
  const piece = fc.constantFrom(
    ..."FOR v IN OPTIONS { } bfs : true ( ) ' /* \n EDGES @ RETURN 1 ,".split(" "),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const text = pieces.join(" ");
      for (const { from, to } of findProblems(text))
        expect(0 <= from && from <= to && to <= text.length).toBe(true);
    }),
    { seed: 9, numRuns: 500 },
  );
});
