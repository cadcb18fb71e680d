import type { BinaryOperator, Quantifier, UnaryOperator } from "@/aql-language/syntax-tree";
import { findSignature } from "@/aql-language/functions/signatures";
import type { Value } from "@/engine/core/value";

export interface Variable {
  /** Also its place in the running query's frame. */
  id: number;
  name: string;
  /** Known where a LET assigns a constant. */
  constant?: Value;
}

type Shape<Kind extends string, Operands extends Term[], Fields = unknown> = {
  kind: Kind;
  operands: Operands;
} & Fields;

type Quantified = { quantifier: Quantifier["type"] };
type OverElements = { current: Variable };

/** An expression with its names resolved, its parameters filled in and its subqueries moved out. */
export type Term =
  | Shape<"constant", [], { value: Value }>
  | Shape<"variable", [], { variable: Variable }>
  | Shape<"attribute", [base: Term], { name: string }>
  | Shape<"element", [base: Term, index: Term]>
  | { kind: "array"; operands: Term[] }
  /** The operands are names and values in turn. */
  | { kind: "object"; operands: Term[] }
  | { kind: "call"; operands: Term[]; name: string }
  | Shape<"unary", [Term], { operator: UnaryOperator }>
  | Shape<"binary", [Term, Term], { operator: BinaryOperator }>
  | Shape<"quantified", [left: Term, right: Term, count: Term], Quantified & { operator: BinaryOperator }>
  | Shape<"conditional", [condition: Term, whenTrue: Term, whenFalse: Term]>
  | Shape<
      "expansion",
      [base: Term, filter: Term, offset: Term, count: Term, projection: Term],
      OverElements & { levels: number }
    >
  | Shape<"arrayTest", [base: Term, filter: Term, count: Term], OverElements & Quantified>;

export type TermOf<Kind extends Term["kind"]> = Extract<Term, { kind: Kind }>;

export function constant(value: Value): Term {
  return { kind: "constant", operands: [], value };
}

export function reference(variable: Variable): Term {
  return { kind: "variable", operands: [], variable };
}

export function attribute(base: Term, name: string): Term {
  return { kind: "attribute", operands: [base], name };
}

export function element(base: Term, index: Term): Term {
  return { kind: "element", operands: [base, index] };
}

export function binary(operator: BinaryOperator, left: Term, right: Term): Term {
  return { kind: "binary", operands: [left, right], operator };
}

export function negation(operand: Term): Term {
  return { kind: "unary", operands: [operand], operator: "!" };
}

// An expansion's absent clauses are these very objects.
export const NO_FILTER = constant(true);
export const NO_OFFSET = constant(0);
export const NO_COUNT = constant(Number.MAX_SAFE_INTEGER);

/** Whether the term is `base[*]…`, with neither FILTER nor LIMIT. */
export function isPlainExpansion(term: Term): term is TermOf<"expansion"> & { levels: 1 } {
  if (term.kind !== "expansion" || term.levels > 1) return false;
  return term.operands[1] === NO_FILTER && term.operands[3] === NO_COUNT;
}

export function isReference(term: Term, variable: Variable | undefined): boolean {
  return term.kind === "variable" && term.variable === variable;
}

/** Whether the term is the variable or an attribute of it, at any depth. */
export function isPathInto(term: Term, variable: Variable): boolean {
  return term.kind === "attribute" ? isPathInto(term.operands[0], variable) : isReference(term, variable);
}

export function someTerm(term: Term, test: (part: Term) => boolean): boolean {
  return test(term) || term.operands.some((operand) => someTerm(operand, test));
}

export function mentions(term: Term, variables: ReadonlySet<Variable | undefined>): boolean {
  return someTerm(term, (part) => part.kind === "variable" && variables.has(part.variable));
}

/** A query reads one snapshot, so these calls give the same each time, but only once it runs. */
export function readsData(term: Term): boolean {
  return term.kind === "call" && (term.name === "DOCUMENT" || term.name === "COLLECTION_COUNT");
}

/** Whether it matters how often, and when, the term is evaluated. */
export function isVolatile(term: Term): boolean {
  return someTerm(
    term,
    (part) => part.kind === "call" && !readsData(part) && !findSignature(part.name)!.deterministic,
  );
}

/** A copy in which each part that `replace` has an answer for is that answer. */
export function rewrite(term: Term, replace: (part: Term) => Term | undefined): Term {
  const replacement = replace(term);
  if (replacement || term.operands.length === 0) return replacement ?? term;
  return { ...term, operands: term.operands.map((operand) => rewrite(operand, replace)) } as Term;
}

/** The operands of a chain of `&&` or of `||`. */
export function chained(operator: "&&" | "||", term: Term): Term[] {
  if (term.kind !== "binary" || term.operator !== operator) return [term];
  return term.operands.flatMap((operand) => chained(operator, operand));
}
