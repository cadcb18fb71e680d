import { EngineError } from "./engine-error";
import { ERRORS } from "./errors";
import { requireHeap } from "./require-heap";
import { setAttribute, type Value } from "./value";

/** Arrays and objects may nest this deep, in a request and in a stored document. */
const MAX_NESTING = 200;

const LARGEST_EXACT = 2 ** 53;
const SURELY_SMALL_CHARACTERS = 2 ** 19;

/** Throws error 600 for broken text, a number out of range and nesting past the limit. */
export function parseJson(text: string): Value {
  if (text.length > SURELY_SMALL_CHARACTERS) requireHeap(parsedBytes(text));
  let value: Value;
  try {
    value = JSON.parse(text) as Value;
  } catch (error) {
    throw new EngineError(ERRORS.corruptedJson, `invalid JSON: ${(error as Error).message}`);
  }
  if (!hasLargeNumbers(value)) return value;
  return restoreIntegers(value, JSON.parse(quoteLongIntegers(text)) as Value);
}

export function stringifyJson(value: Value): string {
  try {
    return JSON.stringify(value);
  } catch (error) {
    // The native function refuses a bigint, and is several times faster for everything else.
    if (error instanceof TypeError) return stringifyExactly(value);
    throw error;
  }
}

/** Tells whether the value holds a number beyond ±2^53, and refuses what JSON text must not hold. */
export function hasLargeNumbers(value: Value, depth = 0): boolean {
  if (typeof value === "number") {
    if (Math.abs(value) < LARGEST_EXACT) return false;
    if (Number.isFinite(value)) return true;
    throw new EngineError(ERRORS.corruptedJson, "invalid JSON: number out of range");
  }
  if (typeof value !== "object" || value === null) return typeof value === "bigint";
  if (depth >= MAX_NESTING) {
    throw new EngineError(ERRORS.corruptedJson, `invalid JSON: nested deeper than ${MAX_NESTING} levels`);
  }
  let found = false;
  if (Array.isArray(value)) {
    for (const item of value) if (hasLargeNumbers(item, depth + 1)) found = true;
  } else {
    for (const name in value) if (hasLargeNumbers(value[name]!, depth + 1)) found = true;
  }
  return found;
}

/** A generous estimate. Length alone would not do: `[{},{}]` grows twentyfold, and a long string not at all. */
function parsedBytes(text: string): number {
  const count = (character: string): number => {
    let found = 0;
    for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) found++;
    return found;
  };
  return 2 * text.length + 24 * count(",") + 64 * (count("{") + count("["));
}

function quoteLongIntegers(text: string): string {
  let inString = false;
  return text.replace(/\\.|"|-?\d[\d.eE+-]*/g, (token) => {
    if (token === '"') inString = !inString;
    return !inString && /^-?\d{16,20}$/.test(token) ? `"${token}"` : token;
  });
}

/** `quoted` is the same value with each long integer as its digits, so no string can pass for a number. */
function restoreIntegers(value: Value, quoted: Value): Value {
  if (typeof value === "number" && typeof quoted === "string") {
    const exact = BigInt(quoted);
    const fitsDouble = exact >= -LARGEST_EXACT && exact <= LARGEST_EXACT;
    return fitsDouble || exact < -(2n ** 63n) || exact >= 2n ** 64n ? value : exact;
  }
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item, at) => restoreIntegers(item, (quoted as Value[])[at]!));
  for (const [name, item] of Object.entries(value)) {
    setAttribute(value, name, restoreIntegers(item, (quoted as typeof value)[name]!));
  }
  return value;
}

function stringifyExactly(value: Value): string {
  if (typeof value === "bigint") return value.toString();
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(stringifyExactly).join(",")}]`;
  const members = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([name, item]) => `${JSON.stringify(name)}:${stringifyExactly(item)}`);
  return `{${members.join(",")}}`;
}
