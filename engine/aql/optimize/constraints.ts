import { isPlainExpansion, isReference, isVolatile, mentions, type Term, type Variable } from "../plan/term";

export const MIRRORED = { "==": "==", "!=": "!=", "<": ">", "<=": ">=", ">": "<", ">=": "<=" } as const;

/** A condition in the form `field operator value`, where the value is known before the loop begins. */
export interface Constraint {
  /** As an index names it: `a.b`, or `tags[*]` for any element of an array. */
  field: string;
  operator: keyof typeof MIRRORED | "IN";
  value: Term;
  condition: Term;
}

/** The attribute path that the term reads from `document`: "" for the document itself. */
export function fieldOf(term: Term, document: Variable): string | undefined {
  if (isReference(term, document)) return "";
  // An index cannot name an attribute that has these characters in it.
  if (term.kind !== "attribute" || /^$|\.|\[\*]/.test(term.name)) return undefined;
  const base = fieldOf(term.operands[0], document);
  return base === undefined ? undefined : base ? `${base}.${term.name}` : term.name;
}

export function elementsFieldOf(term: Term, document: Variable): string | undefined {
  const [list, inner] = isPlainExpansion(term)
    ? [fieldOf(term.operands[0], document), fieldOf(term.operands[4], term.current)]
    : [fieldOf(term, document), ""];
  return list && inner !== undefined ? `${list}[*]${inner && "."}${inner}` : undefined;
}

/** `unknown` holds the variables that are set by the loop or after it. */
export function constraintOf(
  condition: Term,
  document: Variable,
  unknown: Set<Variable>,
): Constraint | undefined {
  if (condition.kind !== "binary") return undefined;
  const [left, right] = condition.operands;
  const constraint = (
    field: string | undefined,
    operator: Constraint["operator"],
    value: Term,
  ): Constraint | undefined =>
    field && !mentions(value, unknown) && !isVolatile(value)
      ? { field, operator, value, condition }
      : undefined;
  if (condition.operator === "IN")
    return (
      constraint(fieldOf(left, document), "IN", right) ??
      constraint(elementsFieldOf(right, document), "==", left)
    );
  if (!(condition.operator in MIRRORED)) return undefined;
  const operator = condition.operator as keyof typeof MIRRORED;
  return (
    constraint(fieldOf(left, document), operator, right) ??
    constraint(fieldOf(right, document), MIRRORED[operator], left)
  );
}

/** A sparse index may be used only where each of its fields is known not to be null. */
export function excludesNull({ operator, value }: Constraint): boolean {
  if (operator === ">") return true;
  if (value.kind !== "constant") return false;
  if (operator === "IN") return Array.isArray(value.value) && !value.value.includes(null);
  if (operator === "!=") return value.value === null;
  return (operator === "==" || operator === ">=") && value.value !== null;
}
