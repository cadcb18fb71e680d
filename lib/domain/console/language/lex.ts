import { tokenMatcher, type IToken, type TokenType } from "chevrotain";
import { tokenize } from "@/aql-language/tokenize";
import { Keyword, Literal, Name, NumberLiteral, Parameter, StringLiteral } from "@/aql-language/tokens";

export type LexemeKind =
  | "string"
  | "number"
  | "constant"
  | "keyword"
  | "parameter"
  | "name"
  | "attribute"
  | "function"
  | "comment"
  | "sign";

/** A token as the editor needs it. Working on these, it can help with text that does not parse yet. */
export interface Lexeme {
  kind: LexemeKind;
  from: number;
  to: number;
  text: string;
  /** Without quotes or backticks; a keyword or function in upper case. */
  value: string;
}

const KINDS: [TokenType, LexemeKind][] = [
  [StringLiteral, "string"],
  [NumberLiteral, "number"],
  [Literal, "constant"],
  [Keyword, "keyword"],
  [Parameter, "parameter"],
  [Name, "name"],
];

function kindOf(token: IToken, before: IToken | undefined, after: IToken | undefined): LexemeKind {
  if (/^\/[/*]/.test(token.image)) return "comment";
  if (token.tokenType.name === "Unterminated") return /^["']/.test(token.image) ? "string" : "name";
  const kind = KINDS.find(([type]) => tokenMatcher(token, type))?.[1] ?? "sign";
  if (kind === "sign" || kind === "number" || kind === "parameter") return kind;
  const isKey = after?.image === ":" && (!before || before.image === "{" || before.image === ",");
  if (isKey || before?.image === ".") return "attribute";
  if (kind !== "name") return kind;
  if (after?.image === "(") return "function";
  const isCount = /^count$/i.test(token.image) && /^into$/i.test(after?.image ?? "");
  return isCount || /^(OPTIONS|PRUNE|SEARCH|KEEP|TO|options|prune)$/.test(token.image) ? "keyword" : kind;
}

function toLexeme({ image: text, startOffset: from }: IToken, kind: LexemeKind): Lexeme {
  const quoted = /^(["'`´])([^]*?)\1?$/.exec(text)?.[2]?.replace(/\\(.)/g, "$1");
  const value = quoted ?? (kind === "keyword" || kind === "function" ? text.toUpperCase() : text);
  return { kind, from, to: from + text.length, text, value };
}

export function lexWithComments(text: string): Lexeme[] {
  const { tokens, comments } = tokenize(text);
  return [
    ...tokens.map((token, at) => toLexeme(token, kindOf(token, tokens[at - 1], tokens[at + 1]))),
    ...comments.map((comment) => toLexeme(comment, "comment")),
  ].sort((a, b) => a.from - b.from);
}

export function lex(text: string): Lexeme[] {
  return lexWithComments(text).filter(({ kind }) => kind !== "comment");
}

export function isKeyword(lexeme: Lexeme | undefined, ...words: string[]): boolean {
  return lexeme?.kind === "keyword" && words.includes(lexeme.value);
}

export const WRITE_KEYWORDS = ["INSERT", "UPDATE", "REPLACE", "REMOVE", "UPSERT"];

export function hasWrites(lexemes: Lexeme[]): boolean {
  return lexemes.some((lexeme) => isKeyword(lexeme, ...WRITE_KEYWORDS));
}

/** The keys that the query needs in its bind variables, in the order of the text. */
export function parameterNames(lexemes: Lexeme[]): string[] {
  return [...new Set(lexemes.filter(({ kind }) => kind === "parameter").map(({ text }) => text.slice(1)))];
}

/** Whether the nearest object around the lexeme at this position is an OPTIONS clause. */
export function isInOptions(lexemes: Lexeme[], position: number): boolean {
  let depth = 0;
  for (let at = position - 1; at > 0; at--) {
    const { text } = lexemes[at]!;
    if (text === "}") depth++;
    if (text === "{" && depth-- === 0) return /^options$/i.test(lexemes[at - 1]!.text);
  }
  return false;
}
