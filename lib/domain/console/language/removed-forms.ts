import { isInOptions, isKeyword, type Lexeme } from "./lex";
import type { QueryProblem } from "./problem";

const NEIGHBOURS =
  'FOR v IN 1..1 ANY @start GRAPH @graph OPTIONS { order: "bfs", uniqueVertices: "global" } RETURN v';
const EDGES = "FOR v, e IN 1..1 ANY @start GRAPH @graph RETURN e";
const PATHS = "FOR v, e, p IN 1..3 OUTBOUND @start GRAPH @graph RETURN p";
const SHORTEST = "FOR v, e IN OUTBOUND SHORTEST_PATH @start TO @target GRAPH @graph RETURN v";
const DISTANCE = "DISTANCE(d.latitude, d.longitude, @latitude, @longitude)";

/** The version that removed them, their names, and today's form. */
const REMOVED_FUNCTIONS: [version: string, names: string, example: string][] = [
  ["3.0", "GRAPH_NEIGHBORS NEIGHBORS", NEIGHBOURS],
  ["3.0", "GRAPH_EDGES EDGES", EDGES],
  ["3.0", "TRAVERSAL TRAVERSAL_TREE GRAPH_TRAVERSAL GRAPH_TRAVERSAL_TREE PATHS GRAPH_PATHS", PATHS],
  ["3.0", "GRAPH_SHORTEST_PATH SHORTEST_PATH GRAPH_DISTANCE_TO", SHORTEST],
  [
    "3.0",
    "GRAPH_ECCENTRICITY GRAPH_ABSOLUTE_ECCENTRICITY GRAPH_CLOSENESS GRAPH_ABSOLUTE_CLOSENESS GRAPH_BETWEENNESS GRAPH_ABSOLUTE_BETWEENNESS GRAPH_RADIUS GRAPH_DIAMETER",
    "LET hops = COUNT(FOR v IN ANY SHORTEST_PATH @start TO @target GRAPH @graph RETURN 1) - 1",
  ],
  [
    "3.0",
    "GRAPH_VERTICES GRAPH_COMMON_PROPERTIES SKIPLIST",
    "FOR v IN @@vertices FILTER v.name == @name RETURN v",
  ],
  [
    "3.0",
    "GRAPH_COMMON_NEIGHBORS",
    "RETURN INTERSECTION((FOR v IN ANY @one GRAPH @graph RETURN v), (FOR v IN ANY @other GRAPH @graph RETURN v))",
  ],
  ["4.0", "NEAR", `FOR d IN @@places SORT ${DISTANCE} LIMIT 10 RETURN d`],
  ["4.0", "WITHIN", `FOR d IN @@places FILTER ${DISTANCE} <= @metres RETURN d`],
  [
    "4.0",
    "WITHIN_RECTANGLE IS_IN_POLYGON",
    "FILTER GEO_CONTAINS(GEO_POLYGON(@corners), [d.longitude, d.latitude])",
  ],
  ["4.0", "FULLTEXT", 'FOR d IN @@view SEARCH PHRASE(d.text, @words, "text_en") RETURN d'],
];

const BY_NAME = new Map(
  REMOVED_FUNCTIONS.flatMap(([version, names, example]) =>
    names.split(" ").map((name) => [name, { version, example }]),
  ),
);

/** Today's option for the values true and false. */
const REMOVED_OPTIONS = new Map([
  ["bfs", ['order: "bfs"', 'order: "dfs"']],
  ["overwrite", ['overwriteMode: "replace"', 'overwriteMode: "conflict"']],
]);

function removedCall(lexemes: Lexeme[], at: number): QueryProblem | undefined {
  const { kind, value, from, to } = lexemes[at]!;
  const removed = BY_NAME.get(value);
  // After a direction, SHORTEST_PATH is today's form, and may be followed by a bracket as well.
  const isOldSearch =
    kind === "keyword" &&
    lexemes[at + 1]?.text === "(" &&
    !isKeyword(lexemes[at - 1], "ANY", "INBOUND", "OUTBOUND");
  if (!removed || (kind !== "function" && !isOldSearch) || lexemes[at - 1]?.text === "::") return undefined;
  const message = `${value}() was removed in ArangoDB ${removed.version}. Today's form:`;
  return {
    from,
    to,
    severity: removed.version === "4.0" ? "warning" : "error",
    message,
    example: removed.example,
  };
}

function removedOption(lexemes: Lexeme[], at: number): QueryProblem | undefined {
  const { kind, value, from } = lexemes[at]!;
  const forms = REMOVED_OPTIONS.get(value);
  const setting = lexemes[at + 2];
  if (!forms || kind !== "attribute" || !setting || !isInOptions(lexemes, at)) return undefined;
  const example = forms[/^false$/i.test(setting.text) ? 1 : 0];
  const message = `The option ${value} was removed in ArangoDB 4.0. Today's form:`;
  const replacement = setting.kind === "constant" ? example : undefined;
  return { from, to: setting.to, severity: "warning", message, example, replacement };
}

export function findRemovedForms(lexemes: Lexeme[]): QueryProblem[] {
  return lexemes.flatMap((_, at) => removedCall(lexemes, at) ?? removedOption(lexemes, at) ?? []);
}
