import { z } from "zod";
import { parseJson, type Json } from "@/lib/domain/json/exact-json";
import type { Condition } from "./condition";

const OPERATORS = {
  "=": "==",
  "≠": "!=",
  "<": "<",
  "≤": "<=",
  ">": ">",
  "≥": ">=",
  contains: "contains",
  "is set": "filled",
  "is not set": "unfilled",
} as const;

/** A number, true, false, null or quoted text as in JSON, and else the text itself. */
function guessValue(text: string): Json {
  try {
    const value = parseJson(text);
    return typeof value === "object" && value !== null ? text : value;
  } catch {
    return text;
  }
}

/** The explorer's first spelling, which addresses, routes and saved items may hold for good, with its meaning. */
export const releasedConditionSchema = z
  .object({
    collection: z.string().optional(),
    attribute: z.string().max(500),
    operator: z.enum(Object.keys(OPERATORS) as (keyof typeof OPERATORS)[]),
    value: z.string().max(2000),
  })
  .transform(({ attribute, operator, value: text, ...scope }): Condition => {
    const about = { ...scope, path: attribute ? attribute.split(".") : [] };
    const [is, value] = [OPERATORS[operator], guessValue(text)];
    if (is === "filled" || is === "unfilled") return { ...about, is };
    // Even a missing attribute contained the empty text.
    if (is === "contains")
      return text ? { ...about, is, value: text } : { ...about, is: "not in", value: [] };
    // 12 meant the text "12" as well.
    if ((is === "==" || is === "!=") && value !== text)
      return { ...about, is: is === "==" ? "in" : "not in", value: [value, text] };
    return { ...about, is, value };
  });
