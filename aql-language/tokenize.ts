import { Lexer, type IToken } from "chevrotain";
import { ALL_TOKENS } from "./tokens";

const lexer = new Lexer(ALL_TOKENS, { positionTracking: "onlyOffset" });

/** Never fails: what is not AQL becomes an `Unknown` or `Unterminated` token. Only `startOffset` is tracked. */
export function tokenize(text: string): { tokens: IToken[]; comments: IToken[] } {
  const { tokens, groups } = lexer.tokenize(text);
  return { tokens, comments: groups.comments ?? [] };
}
