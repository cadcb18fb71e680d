import { QueryParser } from "./query-parser";
import { AqlSyntaxError, SYNTAX_ERRORS } from "./syntax-error";
import type { Query } from "./syntax-tree";
import { tokenize } from "./tokenize";

/** Parsing cannot pause, in the engine or in a browser. */
const MAX_TOKENS = 200_000;

// Made on first use, because Chevrotain analyses the grammar when a parser is constructed.
let parser: QueryParser | undefined;

/** Throws an AqlSyntaxError at the first fault. */
export function parseQuery(text: string): Query {
  if (text === "")
    throw new AqlSyntaxError("query is empty", text, { start: 0, end: 0 }, SYNTAX_ERRORS.empty);
  const { tokens } = tokenize(text);
  const start = tokens[MAX_TOKENS]?.startOffset;
  if (start !== undefined) {
    const problem = `too many objects: over ${MAX_TOKENS} words and signs; pass large values as bind parameters`;
    throw new AqlSyntaxError(problem, text, { start, end: start }, SYNTAX_ERRORS.tooMuchNesting);
  }
  parser ??= new QueryParser();
  return parser.parse(text, tokens);
}
