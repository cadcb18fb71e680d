import type { Quantifier } from "@/aql-language/syntax-tree";
import { setAttribute, type Value, type ValueObject } from "@/engine/core/value";
import { isNumber } from "../functions/arguments";
import { findFunction } from "../functions/find-function";
import { checkArrayLength } from "../functions/limits";
import { WRONG_TYPE } from "../functions/rejection";
import { isPathInto, type Term, type TermOf } from "../plan/term";
import { toText } from "../values/casts";
import { Holding } from "./holding";
import { attributeOf, binaryOperation, elementOf, toInteger, UNARY_OPERATIONS } from "./operators";
import type { Evaluate, Evaluation } from "./run";

/** A function that gives the term's value in the current row. */
export function compileTerm(term: Term, evaluation: Evaluation): Evaluate {
  const { frame, budget, functions } = evaluation;
  const operands = term.operands.map((operand) => compileTerm(operand, evaluation));
  const [first, second, third] = operands as [Evaluate, Evaluate, Evaluate];
  switch (term.kind) {
    case "constant": {
      const { value } = term;
      return () => value;
    }
    case "variable": {
      const { id } = term.variable;
      return () => frame[id] as Value;
    }
    case "attribute": {
      const { name } = term;
      return () => attributeOf(first(), name);
    }
    case "element":
      return () => elementOf(first(), second());
    case "array":
      return () => operands.map((item) => item());
    case "object":
      return () => buildObject(operands);
    case "call": {
      const implementation = findFunction(term.name)!;
      return () => {
        const args = operands.map((argument) => argument());
        budget.step();
        const result = implementation(args, functions);
        budget.readClockNext();
        return result;
      };
    }
    case "unary": {
      const operation = UNARY_OPERATIONS[term.operator];
      return () => operation(first());
    }
    case "binary": {
      if (term.operator === "&&") return () => first() && second();
      if (term.operator === "||") return () => first() || second();
      const operation = binaryOperation(term.operator, evaluation);
      return () => operation(first(), second());
    }
    case "conditional":
      return () => (first() ? second() : third());
    case "quantified": {
      const compare = binaryOperation(term.operator as "==", evaluation);
      return () => {
        const [list, right] = [first(), second()];
        const count = term.quantifier === "AT LEAST" ? leastCount(third(), evaluation) : null;
        return quantify(list, term.quantifier, count, (item) => compare(item, right), evaluation);
      };
    }
    case "arrayTest": {
      const holds = (item: Value): Value => {
        frame[term.current.id] = item;
        return second();
      };
      return () => quantify(first(), term.quantifier, third(), holds, evaluation);
    }
    case "expansion":
      return compileExpansion(term, operands, evaluation);
  }
}

/** Of two attributes with one name, the first counts. */
function buildObject(namesAndValues: Evaluate[]): ValueObject {
  const object: ValueObject = {};
  for (let at = 0; at < namesAndValues.length; at += 2) {
    const name = toText(namesAndValues[at]!());
    const value = namesAndValues[at + 1]!();
    if (!Object.hasOwn(object, name)) setAttribute(object, name, value);
  }
  return object;
}

function leastCount(value: Value, { budget }: Evaluation): number {
  const number = isNumber(value) ? Number(value) : NaN;
  if (number >= 0 && Number.isInteger(number)) return number;
  budget.warn(WRONG_TYPE.code, `${WRONG_TYPE.reason}: AT LEAST takes a whole number, 0 or more`);
  return number > 0 ? Math.trunc(number) : 0;
}

/** `count` is a number or, for EXACTLY, also a range. */
function quantify(
  list: Value,
  quantifier: Quantifier["type"],
  count: Value,
  holds: (item: Value) => Value,
  { budget }: Evaluation,
): boolean {
  if (!Array.isArray(list)) return false;
  let [least, most] = [0, Infinity];
  if (quantifier === "ALL") least = list.length;
  else if (quantifier === "ANY") least = 1;
  else if (quantifier === "NONE") most = 0;
  else if (quantifier === "AT LEAST") least = toInteger(count);
  else if (Array.isArray(count)) [least, most] = [toInteger(count[0] ?? 0), toInteger(count.at(-1) ?? 0)];
  else least = most = toInteger(count);
  let matches = 0;
  for (let at = 0; at < list.length; at++) {
    if (matches > most || matches + list.length - at < least) return false;
    if (matches >= least && most === Infinity) return true;
    budget.step();
    if (holds(list[at]!)) matches++;
  }
  return matches >= least && matches <= most;
}

function compileExpansion(term: TermOf<"expansion">, operands: Evaluate[], evaluation: Evaluation): Evaluate {
  const { frame, budget } = evaluation;
  const { current, levels } = term;
  const [base, filter, offset, count, projection] = operands as [
    Evaluate,
    Evaluate,
    Evaluate,
    Evaluate,
    Evaluate,
  ];
  const buildsValues = !isPathInto(term.operands[4], current);
  return () => {
    const list = base();
    let toSkip = toInteger(offset());
    const wanted = toInteger(count());
    const results: Value[] = [];
    if (!Array.isArray(list) || toSkip < 0) return results;
    const holding = new Holding(budget);
    for (const item of levels > 1 ? flatten(list, levels - 1, [], evaluation) : list) {
      if (results.length >= wanted) break;
      budget.step();
      frame[current.id] = item;
      if (!filter() || toSkip-- > 0) continue;
      results.push(projection());
      if (buildsValues) holding.addValue(results.at(-1)!);
    }
    holding.release();
    return results;
  };
}

function flatten(list: Value[], depth: number, into: Value[], evaluation: Evaluation): Value[] {
  if (list.length > 1000 || into.length % 1000 === 0)
    checkArrayLength(into.length + list.length, evaluation.functions);
  for (const item of list) {
    evaluation.budget.step();
    if (depth > 0 && Array.isArray(item)) flatten(item, depth - 1, into, evaluation);
    else into.push(item);
  }
  return into;
}
