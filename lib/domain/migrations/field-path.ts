import { applyEdits, valueAt } from "@/lib/domain/changes/edits";
import { isJsonObject, type Json, type JsonObject } from "@/lib/domain/json/exact-json";

/** The way to a field: attribute names, with null for the items of a list. */
export type FieldPath = (string | null)[];

const SEGMENT = /^(?:("(?:[^"\\]|\\.)*")|((?:[^."[]|\[(?!\*?]))+))((?:\[\*?])*)(?:\.(?=.)|$)/s;

/** Reads `lines[].sku`. Quotes keep a name with a dot whole. Undefined if the text has no such form. */
export function parseFieldPath(text: string): FieldPath | undefined {
  const [whole, quoted, plain = "", lists = ""] = SEGMENT.exec(text) ?? [];
  const rest = whole === text ? [] : whole && parseFieldPath(text.slice(whole.length));
  if (!rest) return undefined;
  try {
    const name = quoted ? (JSON.parse(quoted) as string) : plain;
    return [name, ...Array<null>(lists.split("[").length - 1).fill(null), ...rest];
  } catch {
    return undefined;
  }
}

export function fieldText(path: FieldPath): string {
  const spell = (name: string): string => (/^$|[."]|\[\*?]/.test(name) ? JSON.stringify(name) : name);
  return path.map((name, at) => (name === null ? "[]" : (at > 0 ? "." : "") + spell(name))).join("");
}

/** The way to the innermost list's items, and the names that lead on from each. */
export function splitField(field: string): { list: FieldPath; names: string[] } {
  const path = parseFieldPath(field) ?? [];
  const cut = path.lastIndexOf(null) + 1;
  return { list: path.slice(0, cut), names: path.slice(cut) as string[] };
}

export function isWithin(path: FieldPath, outer: FieldPath): boolean {
  return outer.every((name, at) => name === path[at]);
}

/** One value, or one for each item of the lists on the way. Absent ones are left out. */
export function valuesAt(value: Json | undefined, [name, ...rest]: FieldPath): Json[] {
  if (value === undefined || name === undefined) return value === undefined ? [] : [value];
  if (name !== null) return valuesAt(valueAt(value, [name]), rest);
  return Array.isArray(value) ? value.flatMap((item) => valuesAt(item, rest)) : [];
}

/** The object with this value at `names`, or without one. */
export function withValue(object: JsonObject, names: string[], to: Json | undefined): JsonObject {
  return applyEdits(object, [{ path: names, to }]);
}

/** Changes each object at the path. What `change` returns as it is stays the very same object. */
export function mapObjects(
  value: Json,
  [name, ...rest]: FieldPath,
  change: (object: JsonObject) => JsonObject,
): Json {
  if (name === undefined) return isJsonObject(value) ? change(value) : value;
  if (name === null) {
    if (!Array.isArray(value)) return value;
    const items = value.map((item) => mapObjects(item, rest, change));
    return items.some((item, at) => item !== value[at]) ? items : value;
  }
  const inner = valueAt(value, [name]);
  const changed = inner === undefined ? inner : mapObjects(inner, rest, change);
  return changed === inner ? value : withValue(value as JsonObject, [name], changed);
}
