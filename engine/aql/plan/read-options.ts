import type { ObjectLiteral } from "@/aql-language/syntax-tree";
import { isObject, type Value, type ValueObject } from "@/engine/core/value";
import { AQL_ERRORS, aqlError } from "../errors";
import type { CollectionLoop } from "./plan";
import type { Planner } from "./planner";

/** The values that an option may have, or a test for them. */
export type OptionRules = Record<string, readonly string[] | ((value: Value) => boolean)>;

export const isAnything = (): boolean => true;
export const isFlag = (value: Value): boolean => typeof value === "boolean";
export const isNumber = (value: Value): boolean => typeof value === "number";
export const isNames = (value: Value): boolean => [value].flat().every((name) => typeof name === "string");

export const INDEX_OPTIONS: OptionRules = {
  indexHint: isNames,
  forceIndexHint: isFlag,
  disableIndex: isFlag,
};

/** The options that are known and valid. Each of the others gets a warning, as in ArangoDB. */
export function readOptions(
  { planning, expressions }: Planner,
  node: ObjectLiteral | undefined,
  operation: string,
  rules: OptionRules,
): ValueObject {
  const given = node ? planning.constantOf(expressions.resolve(node)) : {};
  if (!isObject(given))
    throw aqlError("optionsNotConstant", "query options must be readable at query compile time");
  const valid = Object.entries(given).filter(([name, value]) => {
    const rule = Object.hasOwn(rules, name) ? rules[name]! : [];
    if (typeof rule === "function" ? rule(value) : rule.includes(value as string)) return true;
    const problem = Object.hasOwn(rules, name) ? "invalid value for" : "usage of unknown";
    planning.budget.warn(
      AQL_ERRORS.invalidOption,
      `in ${operation} statement: ${problem} OPTIONS attribute '${name}'`,
    );
    return false;
  });
  return Object.fromEntries(valid);
}

/** An option that is a name or an array of names. */
export function namesIn(option: Value | undefined): string[] {
  return [option ?? []].flat() as string[];
}

export function indexHintIn(options: ValueObject): CollectionLoop["hint"] {
  const names = namesIn(options.indexHint);
  return {
    names,
    forced: names.length > 0 && options.forceIndexHint === true,
    disabled: options.disableIndex === true,
  };
}
