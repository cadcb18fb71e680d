import { MAX_ELEMENTS, MAX_WEIGHT, resourceLimit } from "../values/check-weight";
import type { FunctionContext } from "./function-context";

// A call cannot be interrupted, so what it will need is checked before it starts.

const MAX_STEPS = 200_000_000;
const NOTICEABLE = 65_536;

export function checkArrayLength(length: number, context: FunctionContext): void {
  if (length < NOTICEABLE) return;
  if (length > MAX_ELEMENTS) throw resourceLimit(`an array would have more than ${MAX_ELEMENTS} elements`);
  context.checkMemory(length * 8);
}

export function checkTextLength(length: number, context: FunctionContext): void {
  if (length < NOTICEABLE) return;
  if (length > MAX_WEIGHT) throw resourceLimit("a string would be larger than 128 MiB");
  context.checkMemory(length);
}

/** A step is about one turn of a tight loop. */
export function checkSteps(steps: number, context: FunctionContext): void {
  if (steps < NOTICEABLE) return;
  if (steps > MAX_STEPS) throw resourceLimit("the arguments of a function are too large to work through");
  context.checkTime();
}
