import { FUNCTION_SIGNATURES } from "@/aql-language/functions/signatures";
import { CONTEXTUAL_WORDS, KEYWORDS } from "@/aql-language/keywords";
import { findVariables, type Holding, type Surroundings } from "./find-variables";
import {
  isInOptions,
  isKeyword,
  lex,
  lexWithComments,
  parameterNames,
  WRITE_KEYWORDS,
  type Lexeme,
} from "./lex";
import { quoteName } from "./quote-name";

export interface KnownAttribute {
  /** From the document down; the elements of an array count as the array itself. */
  path: string[];
  type: string;
  inSchema: boolean;
}

export interface Suggestion {
  label: string;
  kind: "keyword" | "function" | "collection" | "graph" | "variable" | "attribute" | "parameter" | "option";
  /** What is put in, if not the label. */
  insert?: string;
  detail?: string;
  info?: string;
  /** From -99 to 99: ranks it among those that match equally well. */
  boost?: number;
}

/** Each would replace the text between `from` and the cursor. */
interface Suggestions {
  from: number;
  suggestions: Suggestion[];
}

export interface SuggestionSource extends Surroundings {
  attributesOf: (collection: string) => Promise<KnownAttribute[]>;
}

const MAX_SAMPLED_COLLECTIONS = 20;

const WORDS: Suggestion[] = [
  ...[...KEYWORDS, ...CONTEXTUAL_WORDS].map((label): Suggestion => ({ label, kind: "keyword", boost: 10 })),
  ...FUNCTION_SIGNATURES.map(({ name, parameters, summary }): Suggestion => {
    return { label: name, kind: "function", detail: `(${parameters.join(", ")})`, info: summary, boost: -10 };
  }),
];

const LOOP_OPTIONS = [
  ...["bfs", "dfs", "weighted"].map((order) => `order: "${order}"`),
  ...["path", "global"].map((scope) => `uniqueVertices: "${scope}"`),
  'uniqueEdges: "none"',
  ...["edgeCollections", "vertexCollections", "weightAttribute", "defaultWeight", "indexHint"].map(
    (name) => `${name}: `,
  ),
];
const COLLECT_OPTIONS = ['method: "sorted"', 'method: "hash"'];
const WRITE_OPTIONS = [
  ...["ignore", "update", "replace", "conflict"].map((mode) => `overwriteMode: "${mode}"`),
  ...["ignoreErrors", "exclusive", "waitForSync"].map((name) => `${name}: true`),
  ...["keepNull", "mergeObjects", "ignoreRevs"].map((name) => `${name}: false`),
];

/** For `a.b[*].c.`, the names a, b and c. */
function accessChain(before: Lexeme[]): string[] {
  const names: string[] = [];
  let depth = 0;
  for (const { text, kind, value } of before.toReversed()) {
    if (text === "]") depth++;
    else if (text === "[") depth--;
    else if (depth > 0 || text === ".") continue;
    else if (kind === "name") return [value, ...names];
    else if (kind === "attribute") names.unshift(value);
    else break;
  }
  return [];
}

async function attributes(holding: Holding, path: string[], source: SuggestionSource): Promise<Suggestion[]> {
  if (!("collections" in holding)) {
    const [part, ...rest] = path;
    if (part === "vertices" || part === "edges")
      return attributes({ collections: holding[part] }, rest, source);
    return part ? [] : ["vertices", "edges", "weights"].map((label) => ({ label, kind: "attribute" }));
  }
  const known = holding.collections.filter((name) => source.collections.some((entry) => entry.name === name));
  const lists = await Promise.all(known.slice(0, MAX_SAMPLED_COLLECTIONS).map(source.attributesOf));
  const byName = new Map<string, Suggestion>();
  for (const { path: full, type, inSchema } of lists.flat()) {
    const label = full.at(-1)!;
    if (JSON.stringify(full.slice(0, -1)) !== JSON.stringify(path) || byName.has(label)) continue;
    const boost = label.startsWith("_") ? -1 : Number(inSchema);
    byName.set(label, { label, kind: "attribute", insert: quoteName(label), detail: type, boost });
  }
  return [...byName.values()];
}

function options(before: Lexeme[]): Suggestion[] {
  const opener = before.findLast((lexeme) => isKeyword(lexeme, "FOR", "COLLECT", ...WRITE_KEYWORDS))?.value;
  const labels = opener === "FOR" ? LOOP_OPTIONS : opener === "COLLECT" ? COLLECT_OPTIONS : WRITE_OPTIONS;
  return labels.map((label) => ({ label, kind: "option" }));
}

export async function suggest(text: string, cursor: number, source: SuggestionSource): Promise<Suggestions> {
  const within = lexWithComments(text.slice(0, cursor)).find(({ to }) => to === cursor);
  const isInString = within?.kind === "string" && lex(`${within.text} `)[0]!.to > within.text.length;
  const typed = /@*\w*$/.exec(text.slice(Math.max(0, cursor - 100), cursor))![0];
  const from = isInString ? within.from + 1 : cursor - typed.length;
  const before = lex(text.slice(0, isInString ? within.from : from));
  const last = before.at(-1);
  const offer = (suggestions: Suggestion[]): Suggestions => ({ from, suggestions });

  if (isKeyword(last, "GRAPH") && !typed.startsWith("@")) {
    return offer(
      source.graphs.map(({ name }) => {
        const literal = JSON.stringify(name);
        return { label: name, kind: "graph", insert: isInString ? literal.slice(1, -1) : literal };
      }),
    );
  }
  if (within?.kind === "comment" || within?.kind === "string" || within?.kind === "number") return offer([]);
  if (typed.startsWith("@")) {
    const others = parameterNames(lex(`${text.slice(0, from)} ${text.slice(cursor)}`));
    return offer(others.map((name) => ({ label: `@${name}`, kind: "parameter" })));
  }
  const variables = findVariables(before, source);
  if (last?.text === ".") {
    const [variable = "", ...path] = accessChain(before);
    const holding = variables.get(variable);
    return offer(holding ? await attributes(holding, path, source) : []);
  }
  if (isInOptions(before, before.length))
    return offer(last?.text === "{" || last?.text === "," ? options(before) : []);
  // A new variable is being named.
  if (isKeyword(last, "FOR", "LET")) return offer([]);
  const collectionBoost = isKeyword(last, "IN", "INTO", "WITH") ? 60 : 0;
  return offer([
    ...[...variables.keys()].map((label): Suggestion => {
      return { label, kind: "variable", insert: quoteName(label), boost: 30 };
    }),
    ...source.collections.map(({ name, type }): Suggestion => {
      const detail = type === "edge" ? "edge collection" : "collection";
      return { label: name, kind: "collection", insert: quoteName(name), detail, boost: collectionBoost };
    }),
    ...WORDS,
  ]);
}
