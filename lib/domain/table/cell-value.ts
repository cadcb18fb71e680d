import type { CollectionRules, CollectionShape } from "@/lib/domain/changes/collection-shape";
import { SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import { fieldValueOf, parseField, type FieldType, type FieldValue } from "@/lib/domain/changes/field-value";
import type { Parsed } from "@/lib/domain/changes/typed-json";
import { formTemplate } from "@/lib/domain/editor/form-template";
import { getAttribute, isJsonObject, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { detectDecimal, forceNumber } from "@/lib/domain/transfer/parse-number";

export type DecimalSign = "." | ",";

/** Spreadsheets write these in their user's language. */
const TRUE = /^(true|yes|y|t|1|wahr|vrai|verdadero|verdadeiro|vero|waar|sant|prawda|истина)$/i;
const FALSE = /^(false|no|n|f|0|falsch|faux|falso|onwaar|falskt|fałsz|ложь)$/i;

export function typeOfValue(value: Json | undefined): FieldType | undefined {
  if (value === undefined || value === null) return undefined;
  return typeof value === "string" ? "text" : fieldValueOf(value).type;
}

/** What the collection's rule says, else the commonest among `documents`, else that of the collection's sample. */
export function columnType(shape: CollectionShape, name: string, documents: JsonObject[]): FieldType {
  const rule = getAttribute(
    isJsonObject(shape.schema?.rule.properties) ? shape.schema.rule.properties : {},
    name,
  );
  const offered = formTemplate(shape, false).find((field) => field.name === name);
  if (offered && isJsonObject(rule) && rule.type) return offered.type;
  const counts = new Map<FieldType, number>();
  for (const document of documents) {
    const type = typeOfValue(getAttribute(document, name));
    if (type) counts.set(type, (counts.get(type) ?? 0) + 1);
  }
  const commonest = [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
  const sampled = shape.attributes.find((attribute) => attribute.name === name)?.type;
  return typeOfValue(offered?.choices?.[0]) ?? commonest ?? sampled ?? "text";
}

/** Why a stored document's cell in this column cannot be changed, if it cannot. */
export function fixedReason({ type, smartAttribute }: CollectionRules, name: string): string | undefined {
  if (name === "_from" || name === "_to") return "An edge's ends are changed in its form.";
  if (SYSTEM_ATTRIBUTES.includes(name)) return "A document's key cannot be changed.";
  return type === "document" && name === smartAttribute ? `${name} is part of the key.` : undefined;
}

/** The sign that these numbers show, if they do: 1,234 alone does not. */
export function decimalSignIn(texts: string[]): DecimalSign | undefined {
  return detectDecimal(
    texts.map((text) => text.trim()),
    ";",
  );
}

function readNumber(text: string, decimal: DecimalSign): Parsed {
  const value = forceNumber(text.replace(/(?<=\d)['’\s](?=\d{3}(?!\d))/g, ""), decimal);
  if (value === undefined) return { problem: "This is not a number." };
  const size = Math.abs(Number(value));
  if (typeof value === "number" && size > 2 ** 53 && !/e/i.test(text))
    return { problem: "This number is too large to be stored exactly." };
  // That is how a spreadsheet shows a 64-bit integer whose last digits it has lost.
  return text.includes("E+") && size > 2 ** 53 && size < 2 ** 64
    ? { problem: "The spreadsheet has rounded this number. Format it as text there." }
    : { value };
}

/** A cell's text as a value of this type. Numbers are read as a spreadsheet with that `decimal` sign writes them. */
export function readCell({ type, text }: FieldValue, decimal: DecimalSign): Parsed {
  if (type === "text" || type === "long-text") return { value: text };
  const trimmed = text.trim();
  if (trimmed === "null") return { value: null };
  if (type === "number") return readNumber(trimmed, decimal);
  if (type !== "boolean") return parseField({ type, text });
  return TRUE.test(trimmed) || FALSE.test(trimmed)
    ? { value: TRUE.test(trimmed) }
    : { problem: "This is neither true nor false." };
}

/** As `readCell`, for a value that is typed. A cell shows 1.5 everywhere, so a point is never taken for grouping. */
export function readTypedCell(field: FieldValue, decimal: DecimalSign): Parsed {
  if (field.type !== "number" || field.text.trim() === "null") return readCell(field, decimal);
  return parseField({ ...field, text: decimal === "," ? field.text.replace(",", ".") : field.text });
}
