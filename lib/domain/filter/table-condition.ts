import { z } from "zod";
import { isTooDeep, MAX_DEPTH, TOO_DEEP } from "@/lib/domain/changes/limits";
import { isJsonObject, type JsonObject } from "@/lib/domain/json/exact-json";
import { jsonSchema } from "@/lib/domain/json/json-schemas";

export const OPERATORS = {
  "==": "is",
  "!=": "is not",
  "<": "<",
  "<=": "≤",
  ">": ">",
  ">=": "≥",
  contains: "contains",
  starts: "starts with",
  has: "has the item",
  set: "is set",
  unset: "is not set",
};
export type Operator = keyof typeof OPERATORS;

const MAX_CONDITIONS = 30;

export function takesValue(operator: Operator): boolean {
  return operator !== "set" && operator !== "unset";
}

const conditionSchema = z
  .object({
    /** Empty, with `contains`, to search the whole document. */
    path: z.array(z.string()).max(MAX_DEPTH),
    is: z.enum(Object.keys(OPERATORS) as Operator[]),
    value: jsonSchema.refine((value) => !isTooDeep(value), TOO_DEEP).optional(),
  })
  .refine(({ is, path }) => path.length > 0 || is === "contains", "A condition lacks its attribute.")
  .refine(({ is, value }) => value !== undefined || !takesValue(is), "A condition lacks its value.");
export type Condition = z.output<typeof conditionSchema>;

/** A document matches if it meets every condition. */
export const filterSchema = z
  .array(conditionSchema)
  .max(MAX_CONDITIONS, `A filter has at most ${MAX_CONDITIONS} conditions.`);

/** One condition for each value in `example`. Objects are matched by their attributes, lists as a whole. */
export function conditionsLike(example: JsonObject, parent: string[] = []): Condition[] {
  return Object.entries(example).flatMap(([name, value]): Condition[] => {
    const path = [...parent, name];
    return isJsonObject(value) && Object.keys(value).length > 0
      ? conditionsLike(value, path)
      : [{ path, is: "==", value }];
  });
}
