import type { BinaryOperator, UnaryOperator } from "@/aql-language/syntax-tree";
import { getAttribute, isObject, type Value } from "@/engine/core/value";
import { AQL_ERRORS } from "../errors";
import { checkArrayLength } from "../functions/limits";
import { toNumber, toText } from "../values/casts";
import { compareValues, valuesEqual } from "../values/compare";
import { matchesLike, matchesRegex } from "../values/patterns";
import { ValueMap } from "../values/value-map";
import type { Evaluation } from "./run";

type Operation = (left: Value, right: Value) => Value;

const LONG_ARRAY = 16;

export const UNARY_OPERATIONS: Record<UnaryOperator, (operand: Value) => Value> = {
  "!": (operand) => !operand,
  "+": (operand) => (typeof operand === "bigint" ? operand : toNumber(operand)),
  "-": (operand) => (typeof operand === "bigint" && operand <= 2n ** 63n ? -operand : 0 - toNumber(operand)),
};

export function attributeOf(base: Value, name: string): Value {
  return isObject(base) ? (getAttribute(base, name) ?? null) : null;
}

export function elementOf(base: Value, index: Value): Value {
  if (typeof index !== "number" && typeof index !== "string") return null;
  if (!Array.isArray(base))
    return attributeOf(base, typeof index === "string" ? index : String(Math.trunc(index)));
  return typeof index === "number" || /^-?\d+$/.test(index) ? (base.at(Number(index)) ?? null) : null;
}

export function toInteger(value: Value): number {
  return Math.trunc(toNumber(value)) + 0;
}

/** `&&` and `||` are not among them: they decide whether their right operand is evaluated. */
export function binaryOperation(
  operator: Exclude<BinaryOperator, "&&" | "||">,
  evaluation: Evaluation,
): Operation {
  const { budget } = evaluation;
  switch (operator) {
    case "==":
      return valuesEqual;
    case "!=":
      return (left, right) => !valuesEqual(left, right);
    case "<":
      return (left, right) => compareValues(left, right) < 0;
    case "<=":
      return (left, right) => compareValues(left, right) <= 0;
    case ">":
      return (left, right) => compareValues(left, right) > 0;
    case ">=":
      return (left, right) => compareValues(left, right) >= 0;
    case "IN":
      return membership(evaluation);
    case "LIKE":
      return (left, right) => {
        budget.readClockNext();
        return matchesLike(toText(left), toText(right));
      };
    case "=~":
      return (left, right) => {
        budget.readClockNext();
        const matches = matchesRegex(toText(left), toText(right));
        if (matches === null)
          budget.warn(AQL_ERRORS.invalidRegex, "in function 'REGEX_TEST()': invalid regex value");
        return matches;
      };
    case "NOT IN":
    case "NOT LIKE":
    case "!~": {
      const opposite = binaryOperation(
        operator === "!~" ? "=~" : operator === "NOT IN" ? "IN" : "LIKE",
        evaluation,
      );
      return (left, right) => !opposite(left, right);
    }
    case "..":
      return (left, right) => range(toInteger(left), toInteger(right), evaluation);
    case "+":
      return (left, right) => finite(toNumber(left) + toNumber(right));
    case "-":
      return (left, right) => finite(toNumber(left) - toNumber(right));
    case "*":
      return (left, right) => finite(toNumber(left) * toNumber(right));
    case "/":
    case "%":
      return (left, right) => {
        const divisor = toNumber(right);
        if (divisor !== 0)
          return finite(operator === "/" ? toNumber(left) / divisor : toNumber(left) % divisor);
        budget.warn(AQL_ERRORS.divisionByZero, "division by zero");
        return null;
      };
  }
}

function finite(number: number): number | null {
  return Number.isFinite(number) ? number + 0 : null;
}

function range(from: number, to: number, { functions, budget }: Evaluation): number[] {
  const length = Math.abs(to - from) + 1;
  checkArrayLength(length, functions);
  budget.readClockNext();
  const numbers: number[] = [];
  for (let at = 0; at < length; at++) numbers.push(from <= to ? from + at : from - at);
  return numbers;
}

/** A long array that is searched again and again is hashed. */
function membership({ budget }: Evaluation): Operation {
  let latest: Value[] | undefined;
  let searches = 0;
  let members: ValueMap<true> | undefined;
  return (wanted, list) => {
    if (!Array.isArray(list)) return false;
    if (list.length > LONG_ARRAY) {
      if (list !== latest) [latest, searches, members] = [list, 0, undefined];
      if (++searches === LONG_ARRAY) {
        members = new ValueMap();
        for (const member of list) {
          budget.step();
          members.set(member, true);
        }
      }
      if (members) return members.get(wanted) ?? false;
      budget.readClockNext();
    }
    return list.some((member) => valuesEqual(wanted, member));
  };
}
