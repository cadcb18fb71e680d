import { createToken, Lexer, type TokenType } from "chevrotain";
import { CONTEXTUAL_WORDS, KEYWORDS, type Word } from "./keywords";

function category(name: string, label: string): TokenType {
  return createToken({ name, label, pattern: Lexer.NA });
}

function token(name: string, label: string, pattern: RegExp | string, ...categories: TokenType[]): TokenType {
  return createToken({ name, label, pattern, categories });
}

export const Name = category("Name", "identifier");
export const Keyword = category("Keyword", "keyword");
/** The reserved words that may still name an attribute in an object literal. */
export const AttributeWord = category("AttributeWord", "attribute name");
export const BinaryOperator = category("BinaryOperator", "operator");
export const UnaryOperator = category("UnaryOperator", "operator");
export const Direction = category("Direction", "direction");
export const QuantifierWord = category("QuantifierWord", "quantifier");
export const PathSearch = category("PathSearch", "path search");
export const Literal = category("Literal", "value");
export const Parameter = category("Parameter", "bind parameter");

const WORD_CATEGORIES = new Map<TokenType, readonly Word[]>([
  [Keyword, KEYWORDS],
  [Name, CONTEXTUAL_WORDS],
  [AttributeWord, ["INBOUND", "OUTBOUND", "ANY", "ALL", "NONE", "LIKE", "INTO", "WITH", "WINDOW", "LIMIT"]],
  [BinaryOperator, ["AND", "OR", "IN", "LIKE"]],
  [UnaryOperator, ["NOT"]],
  [Direction, ["OUTBOUND", "INBOUND", "ANY"]],
  [QuantifierWord, ["ALL", "ANY", "NONE"]],
  [PathSearch, ["SHORTEST_PATH", "K_SHORTEST_PATHS", "K_PATHS", "ALL_SHORTEST_PATHS"]],
  [Literal, ["NULL", "TRUE", "FALSE"]],
]);

function wordToken(word: Word): TokenType {
  const categories = [...WORD_CATEGORIES].filter(([, words]) => words.includes(word)).map(([type]) => type);
  const pattern = new RegExp(`${word.replace(" ", "[ \\t\\r\\n]+")}\\b`, "i");
  return token(word, categories.includes(Name) ? word : `${word} keyword`, pattern, ...categories);
}

export const WORDS = Object.fromEntries(
  [...KEYWORDS, ...CONTEXTUAL_WORDS].map((word) => [word, wordToken(word)]),
) as Record<Word, TokenType>;

export const QuotedName = token(
  "QuotedName",
  "identifier",
  /`[^`\\]*(?:\\[^][^`\\]*)*`|´[^´\\]*(?:\\[^][^´\\]*)*´/,
  Name,
);
export const StringLiteral = token(
  "StringLiteral",
  "quoted string",
  /"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*'/,
  Literal,
);
export const NumberLiteral = token(
  "NumberLiteral",
  "number",
  /0[xX][\da-fA-F]+|0[bB][01]+|(?:(?:0|[1-9]\d*)(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?/,
  Literal,
);
const CollectionParameter = token(
  "CollectionParameter",
  "bind data source parameter",
  /@@_*[a-zA-Z\d]\w*/,
  Parameter,
);
const ValueParameter = token("ValueParameter", "bind parameter", /@_*[a-zA-Z\d]\w*/, Parameter);

export const Star = token("Star", "* operator", "*", BinaryOperator);
export const Assign = token("Assign", "assignment", "=");
export const Question = token("Question", "?", "?");
export const Scope = token("Scope", "::", "::");
export const Colon = token("Colon", ":", ":");
export const Comma = token("Comma", ",", ",");
export const Dot = token("Dot", ".", ".");
export const OpenParen = token("OpenParen", "(", "(");
export const CloseParen = token("CloseParen", ")", ")");
export const OpenBracket = token("OpenBracket", "[", "[");
export const CloseBracket = token("CloseBracket", "]", "]");
export const OpenBrace = token("OpenBrace", "{", "{");
export const CloseBrace = token("CloseBrace", "}", "}");

/** In the order in which the lexer tries them. The last pattern takes any character, so lexing never fails. */
export const ALL_TOKENS: TokenType[] = [
  ...WORD_CATEGORIES.keys(),
  Parameter,
  createToken({ name: "Whitespace", pattern: /[ \t\r\n]+/, group: Lexer.SKIPPED }),
  createToken({ name: "Comment", pattern: /\/\/[^\n]*|\/\*[^]*?\*\//, group: "comments" }),
  ...Object.values(WORDS),
  token("Identifier", "identifier", /(?:\$|_+)?[a-zA-Z]\w*/, Name),
  QuotedName,
  StringLiteral,
  token("Unterminated", "unterminated string, name or comment", /(?:["'`´]|\/\*)[^]*/),
  NumberLiteral,
  CollectionParameter,
  ValueParameter,
  token("Operator", "operator", /==|!=|=~|!~|<=|>=|&&|\|\||\.\.|[<>/%]/, BinaryOperator),
  token("Sign", "operator", /[-+]/, BinaryOperator, UnaryOperator),
  token("Negation", "not operator", "!", UnaryOperator),
  Star,
  Assign,
  Question,
  Scope,
  Colon,
  Comma,
  Dot,
  OpenParen,
  CloseParen,
  OpenBracket,
  CloseBracket,
  OpenBrace,
  CloseBrace,
  token("Unknown", "character", /[\u0000-\uffff]/),
];
