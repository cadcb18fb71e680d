import { isJsonObject, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { sameJson } from "@/lib/domain/json/same-json";
import { DATE_PATTERN } from "@/lib/domain/text/date-pattern";
import { withKeywords } from "./rule-tree";

export const FIELD_TYPE_LABELS = {
  string: "Text",
  number: "Number",
  integer: "Whole number",
  boolean: "True or false",
  date: "Date",
  "date-time": "Date and time",
  email: "Email",
  object: "Object",
  array: "List",
  any: "Anything",
  mixed: "Several types",
};
export type FieldType = keyof typeof FIELD_TYPE_LABELS;

/** The types that are stored as text with this `format`. */
const FORMATS = ["date", "date-time", "email"] as const;

export function formatOf(type: FieldType): (typeof FORMATS)[number] | undefined {
  return FORMATS.find((format) => format === type);
}

export function isText(type: FieldType): boolean {
  return type === "string" || formatOf(type) !== undefined;
}

/** The types to offer for a field that has this one. Several types at once can be given only in JSON. */
export function typeChoices(present: FieldType): [string, string][] {
  return Object.entries(FIELD_TYPE_LABELS).filter(([type]) => type !== "mixed" || type === present);
}

/** The keywords that say something only about values of that type. */
const OWN_KEYWORDS: Partial<Record<FieldType, string[]>> = {
  string: ["minLength", "maxLength", "pattern", "format"],
  date: ["pattern", "format"],
  "date-time": ["pattern", "format"],
  email: ["minLength", "maxLength", "pattern", "format"],
  number: ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"],
  integer: ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"],
  object: ["properties", "required", "additionalProperties"],
  array: ["items", "minItems", "maxItems", "uniqueItems"],
};
const NOT_NULL = { type: "null" };

export function typeNamesOf({ type }: JsonObject): Json[] {
  return type === undefined ? [] : [type].flat();
}

export function fieldTypeOf(rule: JsonObject): FieldType {
  const names = typeNamesOf(rule);
  if (names.length === 0) return "any";
  const [name, ...others] = names.filter((each) => each !== "null");
  if (others.length > 0 || typeof name !== "string" || !Object.hasOwn(OWN_KEYWORDS, name)) {
    return name === "boolean" && others.length === 0 ? name : "mixed";
  }
  if (name === "string") return FORMATS.find((format) => format === rule.format) ?? name;
  return name === "number" && rule.multipleOf === 1 ? "integer" : (name as FieldType);
}

export function allowsNull(rule: JsonObject): boolean {
  const names = typeNamesOf(rule);
  if (Array.isArray(rule.enum) && !rule.enum.includes(null)) return false;
  return names.length > 0 ? names.includes("null") : !sameJson(rule.not, NOT_NULL);
}

export function withNull(rule: JsonObject, allowed: boolean): JsonObject {
  const others = <T>(items: T[], nothing: T): T[] => [
    ...items.filter((item) => item !== nothing),
    ...(allowed ? [nothing] : []),
  ];
  const names = others(typeNamesOf(rule), "null");
  const ownsNot = rule.not === undefined || sameJson(rule.not, NOT_NULL);
  return withKeywords(rule, {
    ...(rule.type !== undefined && { type: names.length === 1 ? names[0] : names }),
    ...(ownsNot && { not: rule.type === undefined && !allowed ? NOT_NULL : undefined }),
    ...(Array.isArray(rule.enum) && { enum: others(rule.enum, null) }),
  });
}

/** Changes the type, and lets go of the limits that belonged to the old one. */
export function withType(rule: JsonObject, type: FieldType): JsonObject {
  const before = fieldTypeOf(rule);
  if (type === before || type === "mixed") return rule;
  const stale = (OWN_KEYWORDS[before] ?? []).filter((keyword) => !OWN_KEYWORDS[type]?.includes(keyword));
  const changed = withKeywords(rule, {
    ...Object.fromEntries(stale.map((keyword) => [keyword, undefined])),
    ...(before === "integer" && { multipleOf: undefined }),
    ...(formatOf(before) && { format: undefined }),
    ...(before === "date" && { pattern: undefined }),
    type: type === "any" ? undefined : type,
    ...(formatOf(type) && { type: "string", format: type }),
    ...(type === "date" && { pattern: DATE_PATTERN }),
    // ArangoDB may hold a whole number as a double, which "integer" would refuse.
    ...(type === "integer" && { type: "number", multipleOf: 1 }),
  });
  return withNull(changed, allowsNull(rule));
}

/** The keywords of a rule that only its JSON shows. */
export function keywordsBeyondForm(rule: JsonObject): string[] {
  const type = fieldTypeOf(rule);
  const shown = (keyword: string): boolean => {
    const value = rule[keyword];
    if (keyword === "type") return type !== "mixed";
    if (keyword === "not") return sameJson(value, NOT_NULL);
    if (keyword === "multipleOf") return type === "integer" && value === 1;
    if (keyword === "items") return type === "array" && isJsonObject(value);
    if (keyword === "additionalProperties" && isJsonObject(value)) return false;
    if (keyword === "format") return formatOf(type) !== undefined;
    if (/^(exclusive|uniqueItems)/.test(keyword)) return false;
    const own = OWN_KEYWORDS[type === "any" ? "object" : type] ?? [];
    return ["enum", "default", "description", ...own].includes(keyword);
  };
  return Object.keys(rule).filter((keyword) => !shown(keyword));
}
