import type { BinaryOperator, UnaryOperator } from "@/aql-language/syntax-tree";
import type { ValueObject } from "@/engine/core/value";

// ArangoDB's names for the nodes of an expression, in plans and in parsed queries alike.

const BINARY_TYPES: Partial<Record<BinaryOperator, string>> = {
  "&&": "logical and",
  "||": "logical or",
  "+": "plus",
  "-": "minus",
  "*": "times",
  "/": "division",
  "%": "modulus",
  "..": "range",
};
const UNARY_TYPES = { "!": "unary not", "+": "unary plus", "-": "unary minus" };

export function branch(type: string, subNodes: ValueObject[], fields: ValueObject = {}): ValueObject {
  return { type, ...fields, subNodes };
}

export function unaryNode(operator: UnaryOperator, operands: ValueObject[]): ValueObject {
  return branch(UNARY_TYPES[operator], operands);
}

export function callNode(name: string, args: ValueObject[]): ValueObject {
  return branch("function call", [branch("array", args)], { name });
}

export function binaryNode(
  operator: BinaryOperator,
  operands: ValueObject[],
  quantifier?: ValueObject,
): ValueObject {
  if (operator === "LIKE" || operator === "=~")
    return callNode(operator === "LIKE" ? "LIKE" : "REGEX_TEST", operands);
  if (operator === "NOT LIKE" || operator === "!~")
    return unaryNode("!", [binaryNode(operator === "!~" ? "=~" : "LIKE", operands)]);
  const type = BINARY_TYPES[operator] ?? `compare ${operator.toLowerCase()}`;
  return quantifier ? branch(`array ${type}`, [...operands, quantifier]) : branch(type, operands);
}

/** `count` matters only to AT LEAST and to a bare number or range. */
export function quantifierNode(type: string, count: ValueObject): ValueObject {
  if (type === "EXACTLY") return count;
  return branch("quantifier", type === "AT LEAST" ? [count] : [], { quantifier: type.toLowerCase() });
}

export const NO_OP = { type: "no-op" };
