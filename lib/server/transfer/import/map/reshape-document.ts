import { omit } from "@/lib/domain/changes/document";
import { getAttribute, setAttribute, stringifyJson, type JsonObject } from "@/lib/domain/json/exact-json";
import type { Target } from "@/lib/domain/transfer/mapping";
import { typedValue } from "../read/convert-cell";

/** Makes the function that applies a target's fields to a row that is a document already. */
export function reshapeDocument({ fields, onlyFields }: Target): (row: JsonObject) => JsonObject {
  const changes = fields.filter(
    ({ column, attribute, type = "auto" }) => attribute !== column || type !== "auto",
  );
  if (changes.length === 0 && !onlyFields) return (row) => row;
  const named = fields.map(({ column }) => column);
  return (row) => {
    const document = onlyFields ? {} : omit(row, named);
    for (const { column, attribute, type = "auto" } of fields) {
      const value = getAttribute(row, column);
      if (attribute === null || value === undefined || type === "null") continue;
      const kept = type === "auto" || value === null;
      const text = (): string => (typeof value === "string" ? value : stringifyJson(value));
      const typed = kept ? value : typedValue(text(), type, column, ".");
      if (typed !== undefined) setAttribute(document, attribute, typed);
    }
    return document;
  };
}

/** Whether a target stores anything of this attribute of a row. */
export function usesAttribute({ fields, onlyFields }: Target, name: string): boolean {
  const own = fields.filter(({ column }) => column === name);
  return own.length > 0
    ? own.some(({ attribute, type }) => attribute !== null && type !== "null")
    : !onlyFields;
}
