import { isJsonObject, stringifyJson } from "./exact-json";

function sorted(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(sorted);
  if (!isJsonObject(value)) return value;
  const names = Object.keys(value).sort();
  return Object.fromEntries(names.map((name) => [name, sorted(value[name])]));
}

/** The same text for equal values, whatever the order of their attributes. */
export function canonicalJson(value: unknown): string {
  return stringifyJson(sorted(value));
}

export function sameJson(a: unknown, b: unknown): boolean {
  return a === b || canonicalJson(a) === canonicalJson(b);
}
