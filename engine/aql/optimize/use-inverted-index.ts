import type { IndexInfo } from "@/engine/core/data-access";
import { unsupported } from "@/engine/core/engine-error";
import type { FieldTest, SearchCondition } from "../plan/plan";
import { chained, isPlainExpansion, isVolatile, mentions, type Term, type Variable } from "../plan/term";
import { elementsFieldOf, fieldOf, MIRRORED } from "./constraints";

const FUNCTIONS = ["STARTS_WITH", "LEVENSHTEIN_MATCH", "IN_RANGE", "LIKE"];
const NEGATED: Record<string, string> = { "!=": "==", "NOT IN": "IN", "NOT LIKE": "LIKE" };

/**
 * The condition as one on the index's terms, if the index covers all of it. `unknown` holds the variables that are set
 * by the loop or after it.
 */
export function searchConditionOf(
  condition: Term,
  { searchableFields = [] }: IndexInfo,
  document: Variable,
  unknown: Set<Variable>,
): SearchCondition | undefined {
  function test(name: string, [subject, ...values]: Term[]): SearchCondition | undefined {
    if (name in NEGATED) return negated(test(NEGATED[name]!, [subject!, ...values]));
    const field = searchableFields.indexOf(
      (isPlainExpansion(subject!) ? elementsFieldOf : fieldOf)(subject!, document) ?? "",
    );
    const isKnown = values.every((value) => !mentions(value, unknown) && !isVolatile(value));
    return field >= 0 && isKnown ? { kind: "test", name: name as FieldTest, field, values } : undefined;
  }

  function convert(term: Term): SearchCondition | undefined {
    if (term.kind === "unary") return term.operator === "!" ? negated(convert(term.operands[0])) : undefined;
    if (term.kind === "call") {
      if (term.name === "MIN_MATCH" && term.operands.some(convert))
        throw unsupported("MIN_MATCH on an inverted index");
      return FUNCTIONS.includes(term.name) ? test(term.name, term.operands) : undefined;
    }
    if (term.kind === "quantified") {
      const [list, subject, count] = term.operands;
      if (term.operator === "==" || term.operator === "IN")
        return test(term.quantifier, [subject, list, count]);
      if (test("ANY", [subject, list]))
        throw unsupported(`${term.quantifier} ${term.operator} on an inverted index`);
    }
    if (term.kind !== "binary") return undefined;
    const { operator, operands } = term;
    if (operator === "&&" || operator === "||") {
      const parts = chained(operator, term).map(convert);
      if (!parts.every((part) => part !== undefined)) return undefined;
      return { kind: "atLeast", count: operator === "&&" ? parts.length : 1, parts };
    }
    const mirrored = operands.toReversed();
    if (operator in MIRRORED)
      return test(operator, operands) ?? test(MIRRORED[operator as keyof typeof MIRRORED], mirrored);
    if (operator.endsWith("IN"))
      return test(operator, operands) ?? test(operator === "IN" ? "==" : "!=", mirrored);
    return operator.endsWith("LIKE") ? test(operator, operands) : undefined;
  }

  return convert(condition);
}

function negated(part: SearchCondition | undefined): SearchCondition | undefined {
  return part && { kind: "not", part };
}
