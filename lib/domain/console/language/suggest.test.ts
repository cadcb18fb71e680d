import { expect, test } from "vitest";
import { suggest, type SuggestionSource } from "./suggest";

const PATHS: Record<string, string[][]> = {
  people: [["name"], ["home"], ["home", "post code"]],
  knows: [["since"]],
};

const source: SuggestionSource = {
  graphs: [
    {
      name: "social",
      edgeDefinitions: [{ collection: "knows", from: ["people"], to: ["people"] }],
      orphanCollections: [],
    },
  ],
  collections: [
    { name: "people", type: "document" },
    { name: "knows", type: "edge" },
    { name: "for", type: "document" },
  ],
  bindVars: { "@c": "knows" },
  attributesOf: async (name) => (PATHS[name] ?? []).map((path) => ({ path, type: "text", inSchema: false })),
};

/** The cursor is at the `|`, or else at the end. */
async function offered(text: string) {
  const cursor = text.includes("|") ? text.indexOf("|") : text.length;
  const { suggestions } = await suggest(text.replace("|", ""), cursor, source);
  return suggestions.map(({ label, insert }) => insert ?? label);
}

test.each([
  ["FOR p IN people RETURN p.", ["name", "home"]],
  ["FOR p IN people FILTER p.home.po| RETURN p", ["`post code`"]],
  ["FOR p IN @@c RETURN p.", ["since"]],
  ['FOR v, e IN 1..2 ANY "people/a" GRAPH "social" RETURN e.', ["since"]],
  ["FOR v IN OUTBOUND start._id knows RETURN v.", ["name", "home"]],
  ["FOR v, e, p IN ANY @start knows RETURN p.", ["vertices", "edges", "weights"]],
  ["FOR p IN ANY K_PATHS @a TO @b knows RETURN p.edges[*].", ["since"]],
  ["INSERT {} INTO people RETURN NEW.", ["name", "home"]],
  ['LET d = DOCUMENT("knows/1") RETURN d.', ["since"]],
  ["FOR v IN ANY @start GRAPH ", ['"social"']],
  ['FOR v IN ANY @start GRAPH "so|"', ["social"]],
  ["RETURN @one + @o", ["@one"]],
  ['RETURN "peo', []],
  ["// peo", []],
  ["FOR p", []],
  ["RETURN unknown.", []],
])("after %s", async (text, expected) => {
  expect(await offered(text)).toEqual(expected);
});

test("elsewhere: variables, collections, keywords and functions", async () => {
  expect(await offered("FOR p IN people LET total = 1 RETURN ")).toEqual(
    expect.arrayContaining(["p", "total", "knows", "`for`", "DISTINCT", "CONCAT"]),
  );
});

test("options fit their statement", async () => {
  expect(await offered("FOR v IN ANY @a knows OPTIONS { o")).toContain('order: "bfs"');
  expect(await offered("FOR i IN 1..2 INSERT {} INTO people OPTIONS { o")).toContain(
    'overwriteMode: "update"',
  );
});
