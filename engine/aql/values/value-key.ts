import type { Value } from "@/engine/core/value";
import { checkWeight } from "./check-weight";

/** A string that two values share exactly when `valuesEqual` holds, for use as a key in a Map or Set. */
export function valueKey(value: Value): string {
  if (typeof value === "object" && value !== null) checkWeight(value);
  return encode(value);
}

function encode(value: Value): string {
  if (typeof value === "string") return `${value.length}"${value}`;
  if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) return String(BigInt(value));
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) {
    const length = value.findLastIndex((element) => element !== null) + 1;
    return `[${(length === value.length ? value : value.slice(0, length)).map(encode).join(",")}]`;
  }
  let key = "{";
  for (const name of Object.keys(value).sort()) {
    if (value[name] !== null) key += `${encode(name)}${encode(value[name]!)},`;
  }
  return `${key}}`;
}
