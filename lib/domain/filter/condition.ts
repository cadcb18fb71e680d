import { z } from "zod";
import { isTooDeep, MAX_DEPTH, TOO_DEEP } from "@/lib/domain/changes/limits";
import { isJsonObject, type JsonObject } from "@/lib/domain/json/exact-json";
import { jsonSchema } from "@/lib/domain/json/json-schemas";
import { releasedConditionSchema } from "./released-condition";
import { isValueType } from "./value-kind";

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
  in: "is one of",
  "not in": "is none of",
  type: "is of type",
  "not type": "is not of type",
  set: "is set",
  unset: "is not set",
  filled: "has a value",
  unfilled: "has no value",
};
export type Operator = keyof typeof OPERATORS;

const MAX_CONDITIONS = 30;
export const MAX_SEARCHED_ENDS = 50;

export function takesValue(operator: Operator): boolean {
  return !["set", "unset", "filled", "unfilled"].includes(operator);
}

export function takesList(operator: Operator): boolean {
  return operator === "in" || operator === "not in";
}

export function takesType(operator: Operator): boolean {
  return operator === "type" || operator === "not type";
}

const fieldsSchema = z.object({
  /** Among documents of several collections, the one that this is about. */
  collection: z.string().optional(),
  /** Empty until an attribute is named, and for a table's search of the whole document. */
  path: z.array(z.string()).max(MAX_DEPTH, `An attribute can be nested at most ${MAX_DEPTH} levels deep.`),
  is: z.enum(Object.keys(OPERATORS) as Operator[]),
  value: jsonSchema.refine((value) => !isTooDeep(value), TOO_DEEP).optional(),
  /** For a table's search of edges: the collections in which the names of their ends are searched too. */
  ends: z.array(z.string()).max(MAX_SEARCHED_ENDS).optional(),
});
export type Condition = z.output<typeof fieldsSchema>;

export const EMPTY_CONDITION: Condition = { path: [], is: "==", value: "" };
export const LACKS_VALUE = "A condition lacks its value.";

/** It may be unfinished, as a form keeps it while it is typed. */
export const conditionSchema = z
  .custom<Condition | z.input<typeof releasedConditionSchema>>()
  .transform((input, context): Condition => {
    // A union would not say which field is wrong.
    const isCurrent = isJsonObject(input) && "is" in input && !("operator" in input);
    const { data, error } = (isCurrent ? fieldsSchema : releasedConditionSchema).safeParse(input);
    for (const issue of error?.issues ?? []) context.addIssue({ ...issue });
    return data ?? z.NEVER;
  });

export function hasValue({ is, value }: Condition): boolean {
  if (takesType(is)) return isValueType(value);
  return takesList(is) ? Array.isArray(value) : value !== undefined || !takesValue(is);
}

export function isComplete(condition: Condition): boolean {
  return condition.path.length > 0 && hasValue(condition);
}

/** The filter of one collection. A document matches if it meets every condition. */
export const filterSchema = z
  .array(
    fieldsSchema
      .omit({ collection: true })
      .refine(({ is, path }) => path.length > 0 || is === "contains", "A condition lacks its attribute.")
      .refine(hasValue, LACKS_VALUE),
  )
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
