import type { Value } from "@/engine/core/value";
import { toJsonText } from "./to-json-text";

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

export function toBool(value: Value): boolean {
  return Boolean(value);
}

/** The number that a value stands for, or undefined where the cast fails (which `toNumber` turns into 0). */
function tryNumber(value: Value): number | undefined {
  if (typeof value === "number") return value;
  if (typeof value === "string") {
    const text = value.trim();
    if (text === "") return 0;
    const number = DECIMAL.test(text) ? Number(text) : NaN;
    return Number.isFinite(number) ? number : undefined;
  }
  if (Array.isArray(value)) return value.length > 1 ? undefined : tryNumber(value[0] ?? 0);
  return typeof value === "object" && value !== null ? undefined : Number(value);
}

/** Always a finite double: ArangoDB's arithmetic rounds 64-bit integers too. */
export function toNumber(value: Value): number {
  return typeof value === "number" ? value : (tryNumber(value) ?? 0);
}

export function toText(value: Value): string {
  if (typeof value === "string") return value;
  if (value === null) return "";
  return typeof value === "object" ? toJsonText(value) : String(value);
}

export function toArray(value: Value): Value[] {
  if (Array.isArray(value)) return value;
  if (value === null) return [];
  return typeof value === "object" ? Object.values(value) : [value];
}
