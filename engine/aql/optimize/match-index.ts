import type { CollectionInfo, IndexInfo } from "@/engine/core/data-access";
import type { IndexLookup } from "../plan/plan";
import type { Term } from "../plan/term";
import { type Constraint, excludesNull } from "./constraints";

// Shares of the documents that a condition is taken to leave. The engine keeps no statistics on values.
const EQUALITY_SHARE = 0.05;
const EDGE_SHARE = 0.01;
const BOUND_SHARE = 0.4;
const UNKNOWN_LIST_LENGTH = 10;

/** The indexes that a query can read, each with the fields that one lookup goes by. */
export function usableIndexes({ indexes }: CollectionInfo): IndexInfo[] {
  return indexes.flatMap((index) => {
    const sides = index.type === "primary" ? ["_key", "_id"] : index.type === "edge" ? ["_from", "_to"] : [];
    return index.type === "persistent" ? [index] : sides.map((field) => ({ ...index, fields: [field] }));
  });
}

/** How the index can be read under these constraints; with no `conditions`, only from end to end. */
export function matchIndex(
  index: IndexInfo,
  constraints: Constraint[],
  takesKeyRanges: boolean,
): IndexLookup | undefined {
  const find = (field: string | undefined, ...operators: Constraint["operator"][]): Constraint | undefined =>
    constraints.find((constraint) => constraint.field === field && operators.includes(constraint.operator));
  const isNeverNull = (field: string): boolean =>
    constraints.some((constraint) => constraint.field === field && excludesNull(constraint));
  if (index.sparse && !index.fields.every(isNeverNull)) return undefined;

  const lookup: IndexLookup = { index, equal: [], conditions: [] };
  for (const field of index.fields) {
    const match = find(field, "==") ?? find(field, "IN");
    if (!match) break;
    lookup.equal.push({ value: match.value, isList: match.operator === "IN" });
    lookup.conditions.push(match.condition);
  }
  const next = index.fields[lookup.equal.length];
  const isOrdered = index.type === "persistent" ? !next?.includes("[*]") : next === "_key";
  if (!isOrdered) return lookup.equal.length > 0 ? lookup : undefined;
  if (index.type === "primary" && !takesKeyRanges) return lookup;
  for (const [end, bound] of [
    ["lower", find(next, ">", ">=")],
    ["upper", find(next, "<", "<=")],
  ] as const) {
    if (!bound) continue;
    lookup[end] = { value: bound.value, inclusive: bound.operator.endsWith("=") };
    lookup.conditions.push(bound.condition);
  }
  return lookup;
}

export function estimateLength(list: Term): number {
  if (list.kind === "constant") return Array.isArray(list.value) ? list.value.length : 0;
  if (list.kind === "array") return list.operands.length;
  if (list.kind !== "binary" || list.operator !== "..") return UNKNOWN_LIST_LENGTH;
  const [from, to] = list.operands.map((bound) =>
    bound.kind === "constant" && typeof bound.value === "number" ? bound.value : NaN,
  );
  return Math.trunc(Math.abs(to! - from!)) + 1 || UNKNOWN_LIST_LENGTH;
}

/** How many of `count` documents the lookup is likely to read. */
export function estimateMatches({ index, equal, lower, upper }: IndexLookup, count: number): number {
  const reads = equal.reduce(
    (product, { value, isList }) => product * (isList ? estimateLength(value) : 1),
    1,
  );
  const isSingle = (index.unique || index.type === "primary") && equal.length === index.fields.length;
  const share =
    (index.type === "edge" ? EDGE_SHARE : EQUALITY_SHARE ** equal.length) *
    (lower ? BOUND_SHARE : 1) *
    (upper ? BOUND_SHARE : 1);
  return reads * (isSingle ? 1 : 1 + count * share);
}
