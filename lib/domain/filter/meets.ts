import { valueAt } from "@/lib/domain/changes/edits";
import { getAttribute, isJsonObject, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import type { Condition, Operator } from "./condition";
import { textOf } from "./dotted-attribute";
import { isOfType } from "./value-kind";

const TEXT_ORDER = new Intl.Collator("en", { caseFirst: "upper" });
const TYPE_ORDER = ["null", "boolean", "number", "string", "array", "object"];

function rankOf(value: Json): number {
  const type = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  return TYPE_ORDER.indexOf(type === "bigint" ? "number" : type);
}

/** AQL's order, in which whatever is missing counts as null. */
export function compare(a: Json = null, b: Json = null): number {
  if (rankOf(a) !== rankOf(b) || a === null || b === null) return rankOf(a) - rankOf(b);
  if (Array.isArray(a) && Array.isArray(b))
    return (a.length > b.length ? a : b).map((_, index) => compare(a[index], b[index])).find(Boolean) ?? 0;
  if (isJsonObject(a) && isJsonObject(b)) {
    const names = Object.keys({ ...a, ...b }).sort(compare);
    return names.map((name) => compare(getAttribute(a, name), getAttribute(b, name))).find(Boolean) ?? 0;
  }
  const collated = typeof a === "string" ? TEXT_ORDER.compare(a, String(b)) : 0;
  return collated || Number(a > b) - Number(a < b);
}

/** The test that `conditionAql` has the database make on an attribute, for a document that is already here. */
export function meets(document: JsonObject | undefined, { path, is, value = null }: Condition): boolean {
  const stored = valueAt(document, path);
  const found = stored ?? null;
  const order = rankOf(found) === rankOf(value) ? compare(found, value) : NaN;
  const holds = (list: Json, item: Json): boolean =>
    Array.isArray(list) && list.some((other) => compare(other, item) === 0);
  const lower = (text: Json): string => textOf(text).toLowerCase();
  const tests: Record<Operator, () => boolean> = {
    "==": () => order === 0 && tests.set(),
    "!=": () => !tests["=="](),
    "<": () => order < 0,
    "<=": () => order <= 0,
    ">": () => order > 0,
    ">=": () => order >= 0,
    contains: () => found !== null && lower(found).includes(lower(value)),
    starts: () => typeof found === "string" && lower(found).startsWith(lower(value)),
    has: () => holds(found, value),
    in: () => holds(value, found),
    "not in": () => !holds(value, found),
    type: () => isOfType(stored, value),
    "not type": () => !isOfType(stored, value),
    set: () => stored !== undefined,
    unset: () => stored === undefined,
    filled: () => found !== null,
    unfilled: () => found === null,
  };
  return tests[is]();
}
