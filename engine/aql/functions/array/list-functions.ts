import { isObject, type Value } from "@/engine/core/value";
import { checkWeight } from "@/engine/aql/values/check-weight";
import { valuesEqual } from "@/engine/aql/values/compare";
import { asInteger, asText, expectArray, wrongTypeError } from "../arguments";
import type { FunctionContext, FunctionTable } from "../function-context";
import { checkArrayLength } from "../limits";
import { ARRAY_EXPECTED } from "../rejection";
import { countCharacters } from "../string/characters";

/** A test for equality with `search` that is safe to run on every element of `array`. */
function equalTo(search: Value, array: Value[]): (element: Value) => boolean {
  if (typeof search === "object" && search !== null) checkWeight(array);
  return (element) => valuesEqual(element, search);
}

function add([list, value = null, unique]: Value[], atEnd: boolean, context: FunctionContext): Value[] {
  const array = expectArray(list ?? []);
  if (unique && array.some(equalTo(value, array))) return array;
  checkArrayLength(array.length + 1, context);
  return array.toSpliced(atEnd ? array.length : 0, 0, value);
}

function flatten([value, levels]: Value[], context: FunctionContext): Value[] {
  const flat: Value[] = [];
  let visited = 0;
  const unpack = (array: Value[], depth: number): void => {
    checkArrayLength((visited += array.length), context);
    for (const element of array) {
      if (depth > 0 && Array.isArray(element)) unpack(element, depth - 1);
      else flat.push(element);
    }
  };
  unpack(expectArray(value, ARRAY_EXPECTED), Math.max(1, asInteger(levels)));
  return flat;
}

function interleave(args: Value[], context: FunctionContext): Value[] {
  let arrays = args.map((argument) => expectArray(argument, ARRAY_EXPECTED));
  const woven: Value[] = [];
  for (let index = 0; arrays.length > 0; index++) {
    if (arrays.some((array) => index >= array.length))
      arrays = arrays.filter((array) => index < array.length);
    checkArrayLength(woven.length + arrays.length, context);
    for (const array of arrays) woven.push(array[index]!);
  }
  return woven;
}

function replaceNth([list, position, value = null, padding]: Value[], context: FunctionContext): Value[] {
  const array = expectArray(list);
  const wanted = asInteger(position);
  const index = wanted < 0 ? Math.max(0, array.length + wanted) : wanted;
  if (position === null || (index > array.length && padding === undefined))
    throw wrongTypeError("REPLACE_NTH");
  checkArrayLength(index, context);
  const replaced = [...array];
  while (replaced.length < index) replaced.push(padding!);
  replaced[index] = value;
  return replaced;
}

export const LIST_FUNCTIONS: FunctionTable = {
  FIRST: ([array]) => expectArray(array, ARRAY_EXPECTED)[0] ?? null,
  FLATTEN: flatten,
  INTERLEAVE: interleave,
  LAST: ([array]) => expectArray(array, ARRAY_EXPECTED).at(-1) ?? null,
  LENGTH([value]) {
    if (Array.isArray(value)) return value.length;
    if (isObject(value)) return Object.keys(value).length;
    return typeof value === "boolean" ? Number(value) : countCharacters(asText(value));
  },
  NTH: ([array, position]) => expectArray(array, ARRAY_EXPECTED)[asInteger(position)] ?? null,
  POP: ([array]) => (array === null ? null : expectArray(array).slice(0, -1)),
  POSITION([list, search = null, returnIndex]) {
    const array = expectArray(list, ARRAY_EXPECTED);
    const index = array.findIndex(equalTo(search, array));
    return returnIndex ? index : index >= 0;
  },
  PUSH: (args, context) => add(args, true, context),
  REMOVE_NTH([list, position]) {
    const array = expectArray(list ?? []);
    const index = asInteger(position);
    return index < -array.length ? array : array.toSpliced(index, 1);
  },
  REMOVE_VALUE([list, value = null, limit]) {
    const array = expectArray(list ?? []);
    const isUnwanted = equalTo(value, array);
    let left = limit == null ? -1 : asInteger(limit);
    return array.filter((element) => left === 0 || !isUnwanted(element) || left-- === 0);
  },
  REPLACE_NTH: replaceNth,
  REVERSE([value], context) {
    if (typeof value !== "string") return expectArray(value, ARRAY_EXPECTED).toReversed();
    checkArrayLength(value.length, context);
    return [...value].reverse().join("");
  },
  SHIFT: ([array]) => (array === null ? null : expectArray(array).slice(1)),
  SLICE([list, from, length]) {
    const array = expectArray(list);
    const offset = asInteger(from);
    const start = offset < 0 ? Math.max(0, array.length + offset) : offset;
    const count = length == null ? Infinity : asInteger(length);
    return array.slice(start, count < 0 ? count : start + count);
  },
  UNSHIFT: (args, context) => add(args, false, context),
};
