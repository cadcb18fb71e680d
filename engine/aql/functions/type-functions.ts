import { isKey } from "@/engine/catalogue/names";
import { isObject, type Value } from "@/engine/core/value";
import { toArray, toBool, toNumber, toText } from "../values/casts";
import { isNumber } from "./arguments";
import type { FunctionTable } from "./function-context";

function typeName(value: Value): string {
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  return isNumber(value) ? "number" : typeof value === "boolean" ? "bool" : typeof value;
}

export const TYPE_FUNCTIONS: FunctionTable = {
  IS_ARRAY: ([value]) => Array.isArray(value),
  IS_BOOL: ([value]) => typeof value === "boolean",
  IS_KEY: ([value]) => isKey(value),
  IS_NULL: ([value]) => value === null,
  IS_NUMBER: ([value]) => isNumber(value),
  IS_OBJECT: ([value]) => isObject(value),
  IS_STRING: ([value]) => typeof value === "string",
  TO_ARRAY: ([value = null]) => toArray(value),
  TO_BOOL: ([value = null]) => toBool(value),
  TO_NUMBER: ([value = null]) => toNumber(value) + 0,
  TO_STRING: ([value = null]) => toText(value),
  TYPENAME: ([value = null]) => typeName(value),
};
