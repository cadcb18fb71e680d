import type { Value } from "@/engine/core/value";
import { checkWeight } from "@/engine/aql/values/check-weight";
import { compareValues } from "@/engine/aql/values/compare";
import { expectArray, expectNumber, finiteOrNull, isNumber, type Argument } from "../arguments";
import type { AqlFunction, FunctionTable } from "../function-context";
import { ARRAY_EXPECTED, INVALID_ARITHMETIC, WRONG_TYPE, type Rejection } from "../rejection";

function withoutNulls(array: Argument): Value[] {
  return expectArray(array, ARRAY_EXPECTED).filter((element) => element !== null);
}

function numbersOf(array: Argument, rejection: Rejection = INVALID_ARITHMETIC): number[] {
  return withoutNulls(array).map((element) => expectNumber(element, rejection));
}

function sortedNumbersOf(array: Argument): Float64Array {
  return Float64Array.from(numbersOf(array)).sort();
}

/** Anything but numbers and nulls gives null here, with no warning. */
function fold(initial: number, combine: (total: number, next: number) => number): AqlFunction {
  return ([array]) => {
    const values = withoutNulls(array);
    return values.every(isNumber) ? finiteOrNull(values.map(Number).reduce(combine, initial)) : null;
  };
}

function extreme(sign: number): AqlFunction {
  return ([array]) => {
    const values = withoutNulls(array);
    checkWeight(values);
    return values.reduce(
      (best, next) => (compareValues(next, best) === sign ? next : best),
      values[0] ?? null,
    );
  };
}

/** Welford's method, which stays accurate where the numbers are large and close together. */
function spread(of: "sample" | "population", finish: (variance: number) => number): AqlFunction {
  return ([array]) => {
    let count = 0;
    let mean = 0;
    let squares = 0;
    for (const number of numbersOf(array)) {
      const fromOldMean = number - mean;
      mean += fromOldMean / ++count;
      squares += fromOldMean * (number - mean);
    }
    const divisor = of === "sample" ? count - 1 : count;
    return divisor < 1 ? null : finiteOrNull(finish(squares / divisor));
  };
}

function percentile([array, percent, method = "rank"]: Value[]): Value {
  const numbers = sortedNumbersOf(array);
  const share = expectNumber(percent);
  if (share < 0 || share > 100 || (method !== "rank" && method !== "interpolation")) throw WRONG_TYPE;
  if (numbers.length === 0) return null;
  const ranked = (rank: number): number => numbers[Math.min(Math.max(rank, 1), numbers.length) - 1]!;
  if (method === "rank") return ranked(Math.ceil((share * numbers.length) / 100));
  const position = (share * (numbers.length + 1)) / 100;
  const below = Math.floor(position);
  return finiteOrNull(ranked(below) + (position - below) * (ranked(below + 1) - ranked(below)));
}

export const STATISTICS_FUNCTIONS: FunctionTable = {
  AVERAGE([array]) {
    const numbers = numbersOf(array, ARRAY_EXPECTED);
    return finiteOrNull(numbers.reduce((sum, number) => sum + number, 0) / numbers.length);
  },
  MAX: extreme(1),
  MEDIAN([array]) {
    const numbers = sortedNumbersOf(array);
    if (numbers.length === 0) return null;
    const middle = (numbers.length - 1) / 2;
    return finiteOrNull(numbers[Math.floor(middle)]! / 2 + numbers[Math.ceil(middle)]! / 2);
  },
  MIN: extreme(-1),
  PERCENTILE: percentile,
  PRODUCT: fold(1, (product, number) => product * number),
  STDDEV_POPULATION: spread("population", Math.sqrt),
  STDDEV_SAMPLE: spread("sample", Math.sqrt),
  SUM: fold(0, (sum, number) => sum + number),
  VARIANCE_POPULATION: spread("population", Number),
  VARIANCE_SAMPLE: spread("sample", Number),
};
