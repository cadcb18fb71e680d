import type { Value } from "@/engine/core/value";
import { checkWeight } from "@/engine/aql/values/check-weight";
import { compareValues } from "@/engine/aql/values/compare";
import { valueKey } from "@/engine/aql/values/value-key";
import { expectArray, type Argument } from "../arguments";
import type { FunctionContext, FunctionTable } from "../function-context";
import { checkArrayLength, checkSteps } from "../limits";
import { ARRAY_EXPECTED, type Rejection } from "../rejection";

const STEPS_PER_KEY = 40;

function concatenate(arrays: Value[][], context: FunctionContext): Value[] {
  checkArrayLength(
    arrays.reduce((length, array) => length + array.length, 0),
    context,
  );
  return arrays.reduce((all, array) => all.concat(array));
}

/** The arguments as arrays that are small enough to sort or to put in a set. */
function operands(args: Argument[], context: FunctionContext, rejection?: Rejection): Value[][] {
  const arrays = args.map((argument) => expectArray(argument, rejection));
  checkSteps(
    checkWeight(arrays) + arrays.reduce((sum, array) => sum + array.length, 0) * STEPS_PER_KEY,
    context,
  );
  return arrays;
}

function keysOf(values: Value[]): Set<string> {
  return new Set(values.map(valueKey));
}

function unique(values: Value[]): Value[] {
  const seen = new Set<string>();
  return values.filter((value) => seen.size < seen.add(valueKey(value)).size);
}

function without(values: Value[], unwanted: Value[]): Value[] {
  const keys = keysOf(unwanted);
  return values.filter((value) => !keys.has(valueKey(value)));
}

function intersection(arrays: Value[][]): Value[] {
  return arrays.slice(1).reduce((shared, array) => {
    const keys = keysOf(array);
    return shared.filter((value) => keys.has(valueKey(value)));
  }, unique(arrays[0]!));
}

function only([array]: Value[], context: FunctionContext): Value[] {
  return operands([array], context, ARRAY_EXPECTED)[0]!;
}

export const SET_FUNCTIONS: FunctionTable = {
  APPEND([array = null, values = null, distinct], context) {
    const added = values === null ? [] : Array.isArray(values) ? values : [values];
    if (array === null && added.length === 0) return null;
    const all = concatenate([expectArray(array ?? []), added], context);
    return distinct && array !== null && added.length > 0 ? unique(only([all], context)) : all;
  },
  COUNT_DISTINCT: (args, context) => keysOf(only(args, context)).size,
  INTERSECTION: (args, context) => intersection(operands(args, context, ARRAY_EXPECTED)),
  JACCARD(args, context) {
    const arrays = operands(args, context, ARRAY_EXPECTED);
    const all = keysOf(arrays.flat()).size;
    return all === 0 ? 1 : intersection(arrays).length / all;
  },
  MINUS(args, context) {
    const [first, ...others] = operands(args, context, ARRAY_EXPECTED);
    return without(unique(first!), others.flat());
  },
  OUTERSECTION(args, context) {
    const all = operands(args, context, ARRAY_EXPECTED).flat();
    const keys = all.map(valueKey);
    const repeated = new Map<string, boolean>();
    for (const key of keys) repeated.set(key, repeated.has(key));
    return all.filter((_, index) => !repeated.get(keys[index]!));
  },
  REMOVE_VALUES([array = null, values = null], context) {
    if (values === null) return array;
    if (array === null) return [];
    const [kept, unwanted] = operands([array, values], context);
    return without(kept!, unwanted!);
  },
  SORTED: (args, context) => only(args, context).toSorted(compareValues),
  SORTED_UNIQUE: (args, context) => unique(only(args, context)).sort(compareValues),
  UNION: (args, context) =>
    concatenate(
      args.map((argument) => expectArray(argument)),
      context,
    ),
  UNION_DISTINCT: (args, context) => unique(operands(args, context).flat()),
  UNIQUE: (args, context) => unique(only(args, context)),
};
