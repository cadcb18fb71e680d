import type { Span } from "./syntax-tree";

/** ArangoDB's numbers for what the parser can find. */
export const SYNTAX_ERRORS = { parse: 1501, empty: 1502, numberOutOfRange: 1504, tooMuchNesting: 1524 };

const EXCERPT_LENGTH = 32;

/** A fault at a place in a query. The message says where in ArangoDB's wording; line and column count from 1. */
export class AqlSyntaxError extends Error implements Span {
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly column: number;

  constructor(
    readonly problem: string,
    text: string,
    { start, end }: Span,
    readonly errorNum: number = SYNTAX_ERRORS.parse,
  ) {
    const linesBefore = text.slice(0, start).split("\n");
    const line = linesBefore.length;
    const column = linesBefore[line - 1]!.length + 1;
    const excerpt =
      text.slice(start, start + EXCERPT_LENGTH) + (text.length > start + EXCERPT_LENGTH ? "..." : "");
    super(
      errorNum === SYNTAX_ERRORS.empty
        ? problem
        : `${problem} near '${excerpt}' at position ${line}:${column}`,
    );
    this.start = start;
    this.end = end;
    this.line = line;
    this.column = column;
  }
}
