import { z } from "zod";
import { valueAt as valueAtPath } from "@/lib/domain/changes/edits";
import { parseJson, stringifyJson, type Json, type JsonObject } from "@/lib/domain/json/exact-json";

export const OPERATORS = ["=", "≠", "<", "≤", ">", "≥", "contains", "is set", "is not set"] as const;

const AQL_ORDER = new Intl.Collator("en", { caseFirst: "upper" });

export const conditionSchema = z.object({
  /** Documents of other collections are not tested. */
  collection: z.string().optional(),
  /** A dot leads into a nested object. */
  attribute: z.string().max(500),
  operator: z.enum(OPERATORS),
  /** As typed. */
  value: z.string().max(2000),
});

export type Condition = z.output<typeof conditionSchema>;

export const EMPTY_CONDITION: Condition = { attribute: "", operator: "=", value: "" };

export function takesValue({ operator }: Condition): boolean {
  return !operator.startsWith("is ");
}

/** Typed text as a value: a number, true, false, null or quoted text as in JSON, and else the text itself. */
export function typedValue(text: string): Json {
  try {
    const value = parseJson(text);
    return typeof value === "object" && value !== null ? text : value;
  } catch {
    return text;
  }
}

export function valueAt(document: JsonObject | undefined, attribute: string): Json {
  return valueAtPath(document, attribute.split(".")) ?? null;
}

/** The attribute of a document in which a nested one lies. */
export function rootOf(attribute: string): string {
  return attribute.split(".")[0] ?? "";
}

export function textOf(value: Json): string {
  return typeof value === "string" ? value : value === null ? "" : stringifyJson(value);
}

export function numberOf(value: Json): number | undefined {
  return typeof value === "number" || typeof value === "bigint" ? Number(value) : undefined;
}

/** The test that `conditionAql` has the database make, for a document that is already here. */
export function meets(document: JsonObject | undefined, condition: Condition): boolean {
  const [actual, wanted] = [valueAt(document, condition.attribute), typedValue(condition.value)];
  const equal = actual === wanted || actual === condition.value;
  const alike =
    numberOf(wanted) === undefined ? typeof actual === typeof wanted : numberOf(actual) !== undefined;
  const order =
    !alike || (wanted === null && actual !== null)
      ? NaN
      : typeof actual === "string"
        ? AQL_ORDER.compare(actual, String(wanted))
        : Number(actual) - Number(wanted);
  const outcomes: Record<Condition["operator"], boolean> = {
    "=": equal,
    "≠": !equal,
    "<": order < 0,
    "≤": order <= 0,
    ">": order > 0,
    "≥": order >= 0,
    contains: textOf(actual).toLowerCase().includes(condition.value.toLowerCase()),
    "is set": actual !== null,
    "is not set": actual === null,
  };
  return outcomes[condition.operator];
}
