import type { Json } from "@/lib/domain/json/exact-json";
import { NOT_IN_XML } from "@/lib/domain/text/escape-xml";

/** GraphML has no type for lists, objects, null or mixed values. A key with this description holds JSON. */
export const JSON_KEY_MARK = "JSON";

export type KeyType = "string" | "boolean" | "long" | "double" | "json";

function typeOf(value: Json): KeyType {
  if (typeof value === "string") return value.search(NOT_IN_XML) >= 0 ? "json" : "string";
  if (typeof value === "boolean") return "boolean";
  if (typeof value === "bigint") return value < 2n ** 63n ? "long" : "json";
  if (typeof value === "number") return Number.isSafeInteger(value) ? "long" : "double";
  return "json";
}

/** The type of a key that must hold `value` as well as what it has held so far. */
export function widenKeyType(known: KeyType | undefined, value: Json): KeyType {
  const type = typeOf(value);
  if (known === undefined || known === type) return type;
  return [known, type].sort().join() === "double,long" ? "double" : "json";
}
