import type { Json } from "@/lib/domain/json/exact-json";

const MAX_KEY_LENGTH = 254;
/** A key's characters, less the colon that ends the value. */
const SMART_VALUE = /^[\w\-.@()+,=;$!*'%]+$/;

/** A vertex's key in a SmartGraph. One that begins with its value already stays as it is. */
export function smartKeyOf(key: string, value: string): string {
  return key.startsWith(`${value}:`) ? key : `${value}:${key}`;
}

/** Why a vertex with this key and value of the smart attribute can have no key in a SmartGraph. */
export function smartKeyProblem(key: string, value: Json): "noValue" | "badValue" | "longKey" | undefined {
  if (typeof value !== "string" || value === "") return "noValue";
  if (!SMART_VALUE.test(value)) return "badValue";
  return smartKeyOf(key, value).length > MAX_KEY_LENGTH ? "longKey" : undefined;
}
