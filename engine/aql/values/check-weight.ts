import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import type { Value } from "@/engine/core/value";

export const MAX_WEIGHT = 128 * 1024 * 1024;
const WEIGHT_OF_A_VALUE = 8;
export const MAX_ELEMENTS = MAX_WEIGHT / WEIGHT_OF_A_VALUE;

export function resourceLimit(cause: string): EngineError {
  return new EngineError(ERRORS.resourceLimit, `resource limit exceeded: ${cause}`);
}

/**
 * Roughly the bytes of a value written out. Values share their parts, so forty lines of `LET b = [a, a]`
 * make one that fits in memory yet could never be walked; this gives up on such a value early.
 */
export function checkWeight(value: Value): number {
  return addWeight(value, 0);
}

function addWeight(value: Value, before: number): number {
  let weight = before + WEIGHT_OF_A_VALUE;
  if (typeof value === "string") {
    weight += value.length;
  } else if (Array.isArray(value)) {
    for (const element of value) weight = addWeight(element, weight);
  } else if (typeof value === "object" && value !== null) {
    for (const name in value) weight = addWeight(value[name]!, weight + name.length);
  }
  if (weight > MAX_WEIGHT) throw resourceLimit("a value is larger than 128 MiB");
  return weight;
}
