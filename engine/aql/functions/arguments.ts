import { EngineError } from "@/engine/core/engine-error";
import { isObject, type Value, type ValueObject } from "@/engine/core/value";
import { toNumber, toText } from "../values/casts";
import { WRONG_TYPE, type Rejection } from "./rejection";

/** Undefined where an optional argument was left out. */
export type Argument = Value | undefined;

export function isNumber(value: Argument): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

export function asText(value: Argument): string {
  return toText(value ?? null);
}

export function asNumber(value: Argument): number {
  return toNumber(value ?? null);
}

export function asInteger(value: Argument): number {
  return Math.trunc(asNumber(value)) + 0;
}

/** A switch such as `ignoreCase`, for which only `true` and numbers other than 0 count as on. */
export function asFlag(value: Argument): boolean {
  return value === true || (isNumber(value) && value !== 0);
}

export function expectArray(value: Argument, rejection: Rejection = WRONG_TYPE): Value[] {
  if (!Array.isArray(value)) throw rejection;
  return value;
}

export function expectObject(value: Argument): ValueObject {
  if (!isObject(value)) throw WRONG_TYPE;
  return value;
}

export function expectString(value: Argument, rejection: Rejection = WRONG_TYPE): string {
  if (typeof value !== "string") throw rejection;
  return value;
}

export function expectNumber(value: Argument, rejection: Rejection = WRONG_TYPE): number {
  if (!isNumber(value)) throw rejection;
  return Number(value);
}

export function expectBoolean(value: Argument): boolean {
  if (typeof value !== "boolean") throw WRONG_TYPE;
  return value;
}

/** For the few wrong arguments that end the query instead of giving a warning. */
export function wrongTypeError(functionName: string): EngineError {
  return new EngineError({
    errorNum: WRONG_TYPE.code,
    status: 400,
    message: WRONG_TYPE.describe(functionName),
  });
}

/** AQL has no NaN, infinity or negative zero. */
export function finiteOrNull(number: number): number | null {
  return Number.isFinite(number) ? number + 0 : null;
}
