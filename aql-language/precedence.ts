import { tokenMatcher, type IToken } from "chevrotain";
import type { BinaryOperator } from "./syntax-tree";
import * as T from "./tokens";

/** From the loosest binding to the tightest. A quantifier binds to its left between `&&` and `==`. */
const LEVELS = [
  ["||"],
  ["&&"],
  ["quantifier"],
  ["==", "!=", "LIKE", "NOT LIKE", "=~", "!~"],
  ["IN", "NOT IN"],
  ["<", "<=", ">", ">="],
  [".."],
  ["+", "-"],
  ["*", "/", "%"],
];
const PRECEDENCE = new Map(
  LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level])),
);
const SYMBOLS: Record<string, string> = { AND: "&&", OR: "||" };

export const QUANTIFIABLE = new Set(["==", "!=", "<", "<=", ">", ">=", "IN", "NOT IN"]);

export function precedenceOf(operator: BinaryOperator | "quantifier"): number {
  return PRECEDENCE.get(operator)!;
}

/** The binary operator that begins with the token `first`, if one does. */
export function operatorAt(first: IToken, second: IToken): BinaryOperator | undefined {
  if (tokenMatcher(first, T.BinaryOperator)) {
    const image = first.image.toUpperCase();
    return (SYMBOLS[image] ?? image) as BinaryOperator;
  }
  if (first.tokenType !== T.WORDS.NOT) return undefined;
  if (second.tokenType === T.WORDS.IN) return "NOT IN";
  return second.tokenType === T.WORDS.LIKE ? "NOT LIKE" : undefined;
}
