import { edgeCollectionsOf, vertexCollectionsOf, type NamedGraph } from "@/lib/domain/catalogue/graphs";
import { splitId } from "@/lib/domain/changes/document";
import { getAttribute, type JsonObject } from "@/lib/domain/json/exact-json";
import { isKeyword, WRITE_KEYWORDS, type Lexeme } from "./lex";

export interface Surroundings {
  graphs: NamedGraph[];
  collections: { name: string; type: string }[];
  bindVars: JsonObject;
}

/** What a variable holds, as far as the text tells: documents of these collections, or a path over such. */
export type Holding = { collections: string[] } | { vertices: string[]; edges: string[] };

const STATEMENTS = [
  "FOR",
  "LET",
  "FILTER",
  "SORT",
  "LIMIT",
  "COLLECT",
  "WINDOW",
  "RETURN",
  ...WRITE_KEYWORDS,
];
const NOTHING: Holding = { collections: [] };

function nameIn(lexeme: Lexeme | undefined, { bindVars }: Surroundings): string {
  if (lexeme?.kind !== "parameter") return lexeme?.value ?? "";
  const value = getAttribute(bindVars, lexeme.text.slice(1));
  return typeof value === "string" ? value : "";
}

function traversed(source: Lexeme[], around: Surroundings): { vertices: string[]; edges: string[] } {
  const graphAt = source.findIndex((lexeme) => isKeyword(lexeme, "GRAPH"));
  const graph = around.graphs.find(
    ({ name }) => graphAt >= 0 && name === nameIn(source[graphAt + 1], around),
  );
  if (graph) return { vertices: vertexCollectionsOf(graph), edges: edgeCollectionsOf(graph) };
  const named = source.map((lexeme) => nameIn(lexeme, around));
  const edges = around.collections.filter(({ name, type }) => type === "edge" && named.includes(name));
  const edgeDefinitions = around.graphs
    .flatMap((other) => other.edgeDefinitions)
    .filter(({ collection }) => named.includes(collection));
  return {
    vertices: vertexCollectionsOf({ edgeDefinitions, orphanCollections: [] }),
    edges: edges.map(({ name }) => name),
  };
}

function loopHoldings(source: Lexeme[], around: Surroundings): Holding[] {
  if (!source.some((lexeme) => isKeyword(lexeme, "OUTBOUND", "INBOUND", "ANY"))) {
    return [source[1]?.text === "." ? NOTHING : { collections: [nameIn(source[0], around)] }];
  }
  const path = traversed(source, around);
  if (source.some((lexeme) => isKeyword(lexeme, "K_PATHS", "K_SHORTEST_PATHS", "ALL_SHORTEST_PATHS")))
    return [path];
  return [{ collections: path.vertices }, { collections: path.edges }, path];
}

function toStatements(lexemes: Lexeme[]): Lexeme[][] {
  const statements: Lexeme[][] = [];
  for (const lexeme of lexemes) {
    if (isKeyword(lexeme, ...STATEMENTS)) statements.push([]);
    statements.at(-1)?.push(lexeme);
  }
  return statements;
}

/** The variables that these lexemes declare. Of two with one name, the later counts. */
export function findVariables(lexemes: Lexeme[], around: Surroundings): Map<string, Holding> {
  const variables = new Map<string, Holding>();
  for (const statement of toStatements(lexemes)) {
    if (isKeyword(statement[0], "FOR")) {
      const inAt = statement.findIndex((lexeme) => isKeyword(lexeme, "IN"));
      const holdings = loopHoldings(statement.slice(inAt + 1), around);
      const names = statement.slice(0, Math.max(inAt, 0)).filter(({ kind }) => kind === "name");
      names.forEach(({ value }, index) => variables.set(value, holdings[index] ?? NOTHING));
    } else if (isKeyword(statement[0], ...WRITE_KEYWORDS)) {
      const target = statement[statement.findLastIndex((lexeme) => isKeyword(lexeme, "IN", "INTO")) + 1];
      for (const name of ["OLD", "NEW"]) variables.set(name, { collections: [nameIn(target, around)] });
    } else {
      statement.forEach(({ kind, value }, at) => {
        if (kind !== "name" || !(statement[at + 1]?.text === "=" || isKeyword(statement[at - 1], "INTO")))
          return;
        const fetched = statement[at + 2]?.value === "DOCUMENT" ? nameIn(statement[at + 4], around) : "";
        variables.set(value, { collections: [splitId(fetched).collection || fetched] });
      });
    }
  }
  return variables;
}
