import { aql, type Query } from "@/lib/domain/aql/aql";
import type { Json } from "@/lib/domain/json/exact-json";

/** What "is of type" can ask for. A date is text too. */
export const VALUE_TYPES = {
  text: "text",
  date: "date",
  number: "number",
  boolean: "true or false",
  list: "list",
  object: "object",
};
export type ValueType = keyof typeof VALUE_TYPES;

/** Each value has exactly one kind, so here a date is not text. */
export type ValueKind = ValueType | "null" | "missing";

/** Text that starts as ISO 8601 has it. Spelled so that it means the same to ICU, RE2 and JavaScript. */
const DATE = "^[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])[T ]";
const DATE_PATTERN = new RegExp(DATE);
const AQL_TYPES = { text: "string", number: "number", boolean: "bool", list: "array", object: "object" };

export function isValueType(value: unknown): value is ValueType {
  return typeof value === "string" && Object.hasOwn(VALUE_TYPES, value);
}

export function kindOf(value: Json | undefined): ValueKind {
  if (value === undefined) return "missing";
  if (value === null) return "null";
  if (typeof value === "string") return DATE_PATTERN.test(`${value.slice(0, 11)} `) ? "date" : "text";
  if (typeof value === "object") return Array.isArray(value) ? "list" : "object";
  return typeof value === "boolean" ? "boolean" : "number";
}

export function isOfType(value: Json | undefined, type: Json): boolean {
  return isValueType(type) && (kindOf(value) === type || (type === "text" && typeof value === "string"));
}

export function isOfTypeAql(value: Query, type: Json): Query {
  if (!isValueType(type)) return aql`false`;
  if (type !== "date") return aql`TYPENAME(${value}) == ${AQL_TYPES[type]}`;
  // The cheap test spares most text the pattern.
  return aql`IS_STRING(${value}) AND SUBSTRING(${value}, 4, 1) == "-" AND REGEX_TEST(CONCAT(LEFT(${value}, 11), " "), ${DATE})`;
}

/** The kind, other than a date or missing, that AQL's `TYPENAME` means. */
export function kindOfAql(typeName: string): ValueKind {
  const [kind = "null"] = Object.entries(AQL_TYPES).find(([, name]) => name === typeName) ?? [];
  return kind as ValueKind;
}
