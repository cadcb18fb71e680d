import { EngineError } from "@/engine/core/engine-error";
import type { Value } from "@/engine/core/value";
import { asInteger, asNumber, expectArray, expectNumber, finiteOrNull } from "../arguments";
import type { AqlFunction, FunctionContext, FunctionTable } from "../function-context";
import { checkArrayLength, checkSteps } from "../limits";
import { Rejection, WRONG_TYPE } from "../rejection";

const MAX_RANGE = 10_000_000;

function calculate(operation: (first: number, second: number) => number): AqlFunction {
  return ([first, second]) => finiteOrNull(operation(asNumber(first), asNumber(second)));
}

function range([from, to, by]: Value[], context: FunctionContext): number[] {
  const [start, stop] = by == null ? [asInteger(from), asInteger(to)] : [asNumber(from), asNumber(to)];
  const step = by == null ? (start <= stop ? 1 : -1) : asNumber(by);
  const steps = (stop - start) / step;
  if (step === 0 || steps < 0) throw WRONG_TYPE;
  if (steps > MAX_RANGE) {
    const message = `number out of range: a range may have at most ${MAX_RANGE} elements`;
    throw new EngineError({ errorNum: 1504, status: 400, message });
  }
  checkArrayLength(steps, context);
  const numbers: number[] = [];
  // The count ends the loop where the step is too small to move so large a number.
  for (
    let next = start;
    (step > 0 ? next <= stop : next >= stop) && numbers.length < steps + 1;
    next += step
  ) {
    numbers.push(next);
  }
  return numbers;
}

/** `curve` gets the distance past the offset, the scale, and the score that it must give at that scale. */
function decay(curve: (distance: number, scale: number, decay: number) => number): AqlFunction {
  return ([values, ...settings]) => {
    const [origin = 0, scale = 0, offset = 0, rate = 0] = settings.map((setting) => expectNumber(setting));
    if (scale <= 0 || offset < 0 || rate <= 0 || rate >= 1) throw new Rejection(1504, "number out of range");
    const score = (value: Value | undefined): Value =>
      finiteOrNull(curve(Math.max(0, Math.abs(expectNumber(value) - origin) - offset), scale, rate));
    return Array.isArray(values) ? values.map(score) : score(values);
  };
}

/** Either argument may be an array of vectors, which gives an array of results. */
function measure(between: (left: number[], right: number[]) => number): AqlFunction {
  return ([first, second], context) => {
    const [left, right] = [expectArray(first), expectArray(second)];
    const [many, one] = Array.isArray(right[0]) ? [right, left] : [left, right];
    const vector = one.map((element) => expectNumber(element));
    const measureTo = (other: Value): Value => {
      const numbers = expectArray(other).map((element) => expectNumber(element));
      if (numbers.length !== vector.length || numbers.length === 0) throw WRONG_TYPE;
      return finiteOrNull(between(numbers, vector));
    };
    if (!Array.isArray(many[0])) return measureTo(many);
    checkSteps(many.length * vector.length * 4, context);
    return many.map(measureTo);
  };
}

function sumPairs(left: number[], right: number[], term: (x: number, y: number) => number): number {
  return left.reduce((sum, x, index) => sum + term(x, right[index]!), 0);
}

function dot(left: number[], right: number[]): number {
  return sumPairs(left, right, (x, y) => x * y);
}

export const MATH_FUNCTIONS: FunctionTable = {
  ABS: calculate(Math.abs),
  ACOS: calculate(Math.acos),
  ASIN: calculate(Math.asin),
  ATAN: calculate(Math.atan),
  ATAN2: calculate(Math.atan2),
  CEIL: calculate(Math.ceil),
  COS: calculate(Math.cos),
  COSINE_SIMILARITY: measure((x, y) => dot(x, y) / (Math.sqrt(dot(x, x)) * Math.sqrt(dot(y, y)))),
  DECAY_EXP: decay((distance, scale, rate) => Math.exp((Math.log(rate) / scale) * distance)),
  DECAY_GAUSS: decay((distance, scale, rate) => Math.exp(distance ** 2 / (scale ** 2 / Math.log(rate)))),
  DECAY_LINEAR: decay((distance, scale, rate) => {
    const reach = scale / (1 - rate);
    return Math.max(0, (reach - distance) / reach);
  }),
  DEGREES: calculate((radians) => radians * (180 / Math.PI)),
  EXP: calculate(Math.exp),
  EXP2: calculate((exponent) => 2 ** exponent),
  FLOOR: calculate(Math.floor),
  L1_DISTANCE: measure((left, right) => sumPairs(left, right, (x, y) => Math.abs(x - y))),
  L2_DISTANCE: measure((left, right) => Math.sqrt(sumPairs(left, right, (x, y) => (x - y) ** 2))),
  LOG: calculate(Math.log),
  LOG2: calculate(Math.log2),
  LOG10: calculate(Math.log10),
  PI: () => Math.PI,
  POW: calculate(Math.pow),
  RADIANS: calculate((degrees) => degrees * (Math.PI / 180)),
  RAND: () => Math.random(),
  RANGE: range,
  ROUND: calculate(Math.round),
  SIN: calculate(Math.sin),
  SQRT: calculate(Math.sqrt),
  TAN: calculate(Math.tan),
};
