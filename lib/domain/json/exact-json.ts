/** A JSON value. An integer is a bigint only where a double cannot hold it: beyond ±2^53, within 64 bits. */
export type Json = null | boolean | number | bigint | string | Json[] | JsonObject;

export interface JsonObject {
  [attribute: string]: Json;
}

const LONG_NUMBER = /(?:^|[\s:,[-])\d{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const LONG_INTEGER = /^-?[1-9]\d{15,19}$/;
// Long integers pass through the built-in parser as strings with this prefix, which no document can guess.
const MARK = `bigint${crypto.getRandomValues(new Uint32Array(4)).join("")}:`;
const MARKED_STRING = new RegExp(`"${MARK}(-?\\d+)"`, "g");

function needsBigint(token: string): boolean {
  if (!LONG_INTEGER.test(token) || Number.isSafeInteger(Number(token))) return false;
  const value = BigInt(token);
  return value >= -(2n ** 63n) && value < 2n ** 64n;
}

/** `JSON.parse`, except that it keeps the 64-bit integers that ArangoDB keeps. */
export function parseJson<T = Json>(text: string): T {
  // Parsed as it stands first, so that a syntax error names its true position.
  const rounded = JSON.parse(text) as T;
  if (!LONG_NUMBER.test(text)) return rounded;
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    needsBigint(token) ? `"${MARK}${token}"` : token,
  );
  if (marked.length === text.length) return rounded;
  return JSON.parse(marked, (_name, value: unknown) =>
    typeof value === "string" && value.startsWith(MARK) ? BigInt(value.slice(MARK.length)) : value,
  ) as T;
}

export function stringifyJson(value: unknown, indent?: number): string {
  try {
    return JSON.stringify(value, undefined, indent);
  } catch {
    const mark = (_name: string, item: unknown): unknown => (typeof item === "bigint" ? MARK + item : item);
    return JSON.stringify(value, mark, indent).replace(MARKED_STRING, "$1");
  }
}

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Own attributes only, so that `constructor` and `__proto__` are names like any other. */
export function getAttribute(object: JsonObject, name: string): Json | undefined {
  return Object.hasOwn(object, name) ? object[name] : undefined;
}

export function setAttribute(object: JsonObject, name: string, value: Json): void {
  Object.defineProperty(object, name, { value, enumerable: true, writable: true, configurable: true });
}
