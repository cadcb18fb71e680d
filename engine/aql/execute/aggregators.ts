import type { Value } from "@/engine/core/value";
import { findFunction } from "../functions/find-function";
import type { FunctionContext } from "../functions/function-context";
import { compareValues } from "../values/compare";
import { ValueMap } from "../values/value-map";
import type { Holding } from "./holding";

/** `result` may be asked for between additions. */
export interface Aggregator {
  add(value: Value): void;
  result(): Value;
}

type CreateAggregator = (holding: Holding, functions: FunctionContext) => Aggregator;

function counter(): Aggregator {
  let count = 0;
  return { add: () => void count++, result: () => count };
}

function extreme(sign: number): CreateAggregator {
  return () => {
    let best: Value = null;
    return {
      add(value) {
        if (value !== null && (best === null || compareValues(value, best) === sign)) best = value;
      },
      result: () => best,
    };
  };
}

/** Null is passed over, and any other value that is no number makes the result null. */
function summing(finish: (sum: number, numbers: number) => number): CreateAggregator {
  return () => {
    let [sum, numbers, rows] = [0, 0, 0];
    return {
      add(value) {
        rows++;
        if (value === null) return;
        sum += typeof value === "number" || typeof value === "bigint" ? Number(value) : NaN;
        numbers++;
      },
      result: () => (rows > 0 && Number.isFinite(finish(sum, numbers)) ? finish(sum, numbers) : null),
    };
  };
}

function gathering(
  which: "all" | "distinct",
  finish: (values: Value[], functions: FunctionContext) => Value,
): CreateAggregator {
  return (holding, functions) => {
    const values: Value[] = [];
    const seen = which === "distinct" ? new ValueMap<true>() : undefined;
    return {
      add(value) {
        if (seen?.get(value)) return;
        seen?.set(value, true);
        holding.addValue(value);
        values.push(value);
      },
      result: () => finish(values, functions),
    };
  };
}

/** Unlike the function of its name, an aggregate gives no warning for a value that it cannot use. */
function byFunction(name: string): [string, CreateAggregator] {
  return [
    name,
    gathering("all", (values, functions) => findFunction(name)!([values], { ...functions, warn() {} })),
  ];
}

/** By the canonical name of the function. */
export const AGGREGATORS: ReadonlyMap<string, CreateAggregator> = new Map([
  ["LENGTH", counter],
  ["MIN", extreme(-1)],
  ["MAX", extreme(1)],
  ["SUM", summing((sum) => sum)],
  ["AVERAGE", summing((sum, numbers) => sum / numbers)],
  ["PUSH", gathering("all", (values) => [...values])],
  ["UNIQUE", gathering("distinct", (values) => [...values])],
  ["COUNT_DISTINCT", gathering("distinct", (values) => values.length)],
  ["SORTED_UNIQUE", gathering("distinct", (values) => values.toSorted(compareValues))],
  ...["BIT_AND", "BIT_OR", "BIT_XOR"].map((name) => byFunction(name)),
  ...["STDDEV_POPULATION", "STDDEV_SAMPLE", "VARIANCE_POPULATION", "VARIANCE_SAMPLE"].map((name) =>
    byFunction(name),
  ),
]);
