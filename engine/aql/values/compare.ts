import { compareStrings } from "@/engine/core/collation";
import { getAttribute, type Value, type ValueObject } from "@/engine/core/value";
import { MAX_ELEMENTS, resourceLimit } from "./check-weight";

/** What is left for the comparison under way: values that share their parts can be far too large to walk. */
let stepsLeft = 0;

function spend(steps: number): void {
  stepsLeft -= steps;
  if (stepsLeft < 0) throw resourceLimit("two values are too large to compare");
}

function typeRank(value: Value): number {
  switch (typeof value) {
    case "boolean":
      return 1;
    case "number":
    case "bigint":
      return 2;
    case "string":
      return 3;
    default:
      return value === null ? 0 : Array.isArray(value) ? 4 : 5;
  }
}

/** -1, 0 or 1 in AQL's order. A missing element or attribute counts as null, so `{ a: null }` equals `{}`. */
export function compareValues(left: Value, right: Value): number {
  if (left === right) return 0;
  if (typeof left === "number" && typeof right === "number") return left < right ? -1 : 1;
  stepsLeft = MAX_ELEMENTS;
  return compare(left, right);
}

function compare(left: Value, right: Value): number {
  if (left === right) return 0;
  if (typeof left === "string" && typeof right === "string") return compareStrings(left, right);
  const rank = typeRank(left);
  const rightRank = typeRank(right);
  if (rank !== rightRank) return rank < rightRank ? -1 : 1;
  if (rank === 4) return compareArrays(left as Value[], right as Value[]);
  if (rank === 5) return compareObjects(left as ValueObject, right as ValueObject);
  // Booleans or numbers. JavaScript compares a bigint with a double exactly.
  return left! < right! ? -1 : left! > right! ? 1 : 0;
}

function compareArrays(left: Value[], right: Value[]): number {
  const length = Math.max(left.length, right.length);
  spend(length);
  for (let index = 0; index < length; index++) {
    const order = compare(left[index] ?? null, right[index] ?? null);
    if (order !== 0) return order;
  }
  return 0;
}

function compareObjects(left: ValueObject, right: ValueObject): number {
  const names = Object.keys(left);
  for (const name of Object.keys(right)) if (!Object.hasOwn(left, name)) names.push(name);
  spend(names.length);
  for (const name of names.sort(compareStrings)) {
    const order = compare(getAttribute(left, name) ?? null, getAttribute(right, name) ?? null);
    if (order !== 0) return order;
  }
  return 0;
}

/** The same as `compareValues(left, right) === 0`, without collating or sorting. */
export function valuesEqual(left: Value, right: Value): boolean {
  stepsLeft = MAX_ELEMENTS;
  return equal(left, right);
}

function equal(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (typeof left !== "object" || typeof right !== "object") {
    return (typeof left === "bigint" || typeof right === "bigint") && compare(left, right) === 0;
  }
  if (left === null || right === null) return false;
  if (Array.isArray(left)) return Array.isArray(right) && arraysEqual(left, right);
  return !Array.isArray(right) && objectsEqual(left, right);
}

function arraysEqual(left: Value[], right: Value[]): boolean {
  const length = Math.max(left.length, right.length);
  spend(length);
  for (let index = 0; index < length; index++) {
    if (!equal(left[index] ?? null, right[index] ?? null)) return false;
  }
  return true;
}

function objectsEqual(left: ValueObject, right: ValueObject): boolean {
  const names = Object.keys(left);
  spend(names.length);
  return (
    names.every((name) => equal(left[name]!, getAttribute(right, name) ?? null)) &&
    Object.keys(right).every((name) => right[name] === null || Object.hasOwn(left, name))
  );
}
