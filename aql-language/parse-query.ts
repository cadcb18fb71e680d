import { QueryParser } from "./query-parser";
import { AqlSyntaxError, SYNTAX_ERRORS } from "./syntax-error";
import type { Query } from "./syntax-tree";
import { tokenize } from "./tokenize";

// Made on first use, because Chevrotain analyses the grammar when a parser is constructed.
let parser: QueryParser | undefined;

/** Throws an AqlSyntaxError at the first fault. */
export function parseQuery(text: string): Query {
  if (text === "")
    throw new AqlSyntaxError("query is empty", text, { start: 0, end: 0 }, SYNTAX_ERRORS.empty);
  parser ??= new QueryParser();
  return parser.parse(text, tokenize(text).tokens);
}
