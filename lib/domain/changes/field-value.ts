import { isJsonObject, stringifyJson, type Json } from "@/lib/domain/json/exact-json";
import { parseNumber, type Parsed } from "@/lib/domain/json/located-json";
import { parseTypedJson } from "./typed-json";

export const FIELD_TYPES = {
  text: "Text",
  "long-text": "Long text",
  number: "Number",
  boolean: "True or false",
  list: "List",
  object: "Object",
  null: "Null",
};
export type FieldType = keyof typeof FIELD_TYPES;

/** A value as it is typed. The type is chosen, never guessed from the text, so "007" stays text. */
export interface FieldValue {
  type: FieldType;
  text: string;
}

const AQL_TYPES: Record<string, FieldType> = {
  number: "number",
  bool: "boolean",
  array: "list",
  object: "object",
};

/** For what AQL's `TYPENAME` gives. Null counts as text, as that is what will most likely be typed there. */
export function fieldTypeOfAql(typeName: string): FieldType {
  return AQL_TYPES[typeName] ?? "text";
}

const ONE_LINE = 60;

export function fieldValueOf(value: Json): FieldValue {
  if (typeof value === "string")
    return { type: value.length > ONE_LINE || /[\r\n]/.test(value) ? "long-text" : "text", text: value };
  const text = stringifyJson(value);
  if (value === null) return { type: "null", text };
  if (typeof value !== "object") return { type: typeof value === "boolean" ? "boolean" : "number", text };
  return {
    type: Array.isArray(value) ? "list" : "object",
    text: text.length > ONE_LINE ? stringifyJson(value, 2) : text,
  };
}

export function parseField({ type, text }: FieldValue): Parsed {
  if (type === "text" || type === "long-text") return { value: text };
  if (type === "number") return parseNumber(text);
  if (type === "boolean") return { value: text === "true" };
  if (type === "null") return { value: null };
  const parsed = parseTypedJson(text);
  if (parsed.problem || (type === "list" ? Array.isArray : isJsonObject)(parsed.value)) return parsed;
  return { problem: type === "list" ? 'A list looks like ["a", "b"].' : 'An object looks like {"a": 1}.' };
}

/** The same text under another type, wherever it makes sense there. */
export function retyped(field: FieldValue, type: FieldType): FieldValue {
  const text = field.type === "null" ? "" : field.text;
  if (type === "boolean") return { type, text: String(/^(true|yes|1)$/i.test(text)) };
  if (type === "text") return { type, text: text.replace(/\s*[\r\n]\s*/g, " ") };
  if (type === "object") return { type, text: text || "{}" };
  if (type !== "list" || text.startsWith("[")) return { type, text };
  return { type, text: text ? stringifyJson([parseField(field).value ?? text]) : "[]" };
}
