import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { CONTEXTUAL_WORDS, KEYWORDS } from "./keywords";
import { parseQuery } from "./parse-query";
import { AqlSyntaxError } from "./syntax-error";
import { tokenize } from "./tokenize";
import { children, descendants } from "./walk";

function failure(text: string) {
  try {
    parseQuery(text);
  } catch (error) {
    if (error instanceof AqlSyntaxError) return error;
    throw error;
  }
}

function returned(expression: string): any {
  return (parseQuery(`RETURN ${expression}`).statements[0] as any).value;
}

function bracketed(node: any): string {
  if (node.kind === "unary") return `(${node.operator}${bracketed(node.operand)})`;
  if (node.kind === "conditional") return `(${children(node).map(bracketed).join(" ? ")})`;
  if (node.kind !== "binary") return node.name;
  const operator = [node.quantifier?.type, node.operator].filter(Boolean).join(" ");
  return `(${bracketed(node.left)} ${operator} ${bracketed(node.right)})`;
}

const SAMPLES = [
  "WITH a, b c FOR v, e, p IN 1..@n ANY @start edges, INBOUND @@more PRUNE stop = v.x OPTIONS { order: 'bfs' } RETURN p",
  "FOR p IN 1..3 OUTBOUND K_PATHS a TO b GRAPH 'g' RETURN DISTINCT p.vertices[* FILTER CURRENT.a LIMIT 1, 2 RETURN 1]",
  "FOR [a, , { b, c: [d] }] IN @list LET x = 1, { y } = a SORT x DESC, y @direction LIMIT 1, 2 RETURN { x, [y]: 1, @z: 2, }",
  "FOR d IN c COLLECT a = d.a INTO g KEEP d COLLECT WITH COUNT INTO count WINDOW count WITH { preceding: 1 } AGGREGATE s = SUM(1) RETURN s",
  "UPSERT FILTER CURRENT.a[? AT LEAST (2) FILTER CURRENT] INSERT {} UPDATE { n: LENGTH(FOR i IN 1..2 RETURN i) } IN c OPTIONS {}",
  "FOR to IN options UPDATE to.`filter` WITH { limit: to.count ?: LIKE('a', \"b\") } INTO @@c /* done */ // really",
];

describe("parseQuery", () => {
  it.each([
    ["a || b && c == d", "(a || (b && (c == d)))"],
    ["a - b - c * d", "((a - b) - (c * d))"],
    ["a == b IN c < d .. e + f", "(a == (b IN (c < (d .. (e + f)))))"],
    ["NOT a LIKE b", "((!a) LIKE b)"],
    ["a not in b or c Not Like d", "((a NOT IN b) || (c NOT LIKE d))"],
    ["a == b ALL > c AND d", "(((a == b) ALL > c) && d)"],
    ["a ? b : c ? d : e", "(a ? b ? (c ? d ? e))"],
  ])("groups %s", (text, expected) => expect(bracketed(returned(text))).toBe(expected));

  it.each([
    ["0x1F", 31],
    ["0b101", 5],
    [".5e1", 5],
    ["9007199254740993", 9007199254740993n],
    ["99999999999999999999", 1e20],
    [String.raw`'a\'\n\u00e4\\\q'`, "a'\nä\\q"],
    ["nUlL", null],
  ])("reads the literal %s", (text, value) => expect(returned(text).value).toBe(value));

  it.each(SAMPLES)("nests every node's span in its parent's: %s", (text) => {
    for (const node of descendants(parseQuery(text))) {
      expect(node.end).toBeGreaterThan(node.start);
      for (const child of children(node))
        expect(child.start >= node.start && child.end <= node.end).toBe(true);
    }
  });

  it("words an error as ArangoDB does, and says where it is", () => {
    expect(failure("FOR i IN 1..100 FILTER i = 1 LIMIT 2 RETURN i * 3")?.message).toBe(
      "syntax error, unexpected assignment near '= 1 LIMIT 2 RETURN i * 3' at position 1:26",
    );
    expect(failure("LET a = 1\nRETURN [a,\n  ;]")).toMatchObject({ line: 3, column: 3, start: 23, end: 24 });
  });

  it.each([
    " ",
    "FOR d IN c",
    "RETURN 1 RETURN 2",
    "RETURN 1;",
    "RETURN d.filter",
    "RETURN 'open",
    "RETURN 1 /* open",
    "RETURN 01",
    "RETURN f(1,)",
    "RETURN { 'a' }",
    "RETURN 'a'[0]",
    "FOR _ IN c RETURN 1",
    "FOR a, b IN c RETURN 1",
    "FOR a IN RETURN 1",
    "COLLECT RETURN 1",
    "RETURN a[? 2]",
    "RETURN a ALL LIKE b",
    "INSERT {} IN @c",
    "UPDATE a WITH b ? c : d IN e",
    "FOR v IN 1..2 ANY SHORTEST_PATH a TO b e RETURN v",
    "FOR v IN ANY s e OPTIONS @options RETURN v",
    "UPSERT @a INSERT {} UPDATE {} IN c",
  ])("refuses %j", (text) => expect(failure(text)?.errorNum).toBe(1501));

  it("has numbers of its own for an empty query and a number out of range", () => {
    expect(["", "RETURN 1e999", "RETURN 0x100000000"].map((text) => failure(text)?.errorNum)).toEqual([
      1502, 1504, 1504,
    ]);
  });

  it.each([
    "(",
    "[",
    "{a:",
    "-",
    "f(",
    "(RETURN ",
    "a[* RETURN ",
    "a ? b : ",
    "a || b && c == d IN e < f .. g + h * (",
  ])("refuses endless nesting of %s", (opening) =>
    expect(failure(`RETURN ${opening.repeat(20_000)}`)?.errorNum).toBe(1524),
  );

  it("never crashes on random text, random tokens or damaged queries", () => {
    const words = [
      ...KEYWORDS,
      ...CONTEXTUAL_WORDS,
      ..."a 1 @p @@c 'x' ( ) [ ] { } , . .. : :: ? * = == - ! ` /*".split(" "),
    ];
    const soup = fc.array(fc.constantFrom(...words), { maxLength: 20 }).map((parts) => parts.join(" "));
    const damaged = fc
      .tuple(fc.constantFrom(...SAMPLES), fc.nat(50), fc.nat(2), fc.constantFrom("", ...words))
      .map(([text, at, removed, word]) =>
        tokenize(text)
          .tokens.map((token) => token.image)
          .toSpliced(at, removed, word)
          .join(" "),
      );
    fc.assert(
      fc.property(fc.oneof(fc.string({ unit: "binary" }), soup, damaged), (text) => {
        const error = failure(text);
        return !error || (error.start >= 0 && error.start <= error.end && error.end <= text.length);
      }),
      { seed: 9, numRuns: 5000 },
    );
  });
});
