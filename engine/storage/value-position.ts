import { collationKey, compareStrings } from "@/engine/core/collation";
import type { Value, ValueObject } from "@/engine/core/value";

const END = "0";
const NULL = "1";
const bytes = Buffer.alloc(8);

/** Text that sorts as AQL sorts the value, is equal for equal values, and is no prefix of another's. */
export function valuePosition(value: Value): string {
  if (value === null) return NULL;
  if (typeof value === "boolean") return value ? "3" : "2";
  if (typeof value === "number" || typeof value === "bigint") return `4${numberPosition(value)}`;
  if (typeof value === "string") return `5${collationKey(value)}`;
  if (!Array.isArray(value)) return `7${membersPosition(value)}${END}`;
  // AQL counts a missing element as null.
  const items = value.slice(0, value.findLastIndex((item) => item !== null) + 1);
  return `6${items.map(valuePosition).join("")}${END}`;
}

function numberPosition(value: number | bigint): string {
  const double = Number(value) || 0;
  bytes.writeDoubleBE(double);
  if (double < 0) for (let at = 0; at < 8; at++) bytes[at] = ~bytes[at]!;
  else bytes[0]! |= 0x80;
  const position = bytes.toString("hex");
  if (Math.abs(double) < 2 ** 53) return position;
  // Up to 2048 integers of 64 bits share one double.
  const rest = typeof value === "bigint" ? Number(value - BigInt(double)) : 0;
  return position + (0x8000 + rest).toString(16);
}

/** Where two objects first differ in a name, the one with the earlier name is greater: the other has null there. */
function membersPosition(object: ValueObject): string {
  return Object.entries(object)
    .filter(([, item]) => item !== null)
    .sort(([left], [right]) => compareStrings(left, right))
    .map(([name, item]) => `${NULL}${reversed(collationKey(name))}${valuePosition(item)}`)
    .join("");
}

function reversed(key: string): string {
  return Array.from(key, (character) => String.fromCharCode(0xd7ff - character.charCodeAt(0))).join("");
}
