import { getAttribute, isObject, setAttribute, type Value, type ValueObject } from "@/engine/core/value";
import { checkWeight } from "../values/check-weight";
import { compareValues, valuesEqual } from "../values/compare";
import {
  asFlag,
  asText,
  expectArray,
  expectObject,
  expectString,
  isNumber,
  type Argument,
} from "./arguments";
import type { AqlFunction, FunctionTable } from "./function-context";
import { checkSteps } from "./limits";
import { WRONG_TYPE } from "./rejection";

const STEPS_PER_ATTRIBUTE = 40;

function namesOf(document: Argument, skipSystem: Argument): string[] {
  const names = Object.keys(expectObject(document));
  return asFlag(skipSystem) ? names.filter((name) => !name.startsWith("_")) : names;
}

function filterAttributes(
  document: ValueObject,
  keeps: (name: string) => boolean,
  deep: boolean,
): ValueObject {
  const kept: ValueObject = {};
  for (const name of Object.keys(document)) {
    if (!keeps(name)) continue;
    const value = document[name]!;
    setAttribute(kept, name, deep && isObject(value) ? filterAttributes(value, keeps, deep) : value);
  }
  return kept;
}

function select(functionName: string, keep: boolean, deep: boolean): AqlFunction {
  return ([value, ...selection], context) => {
    const document = expectObject(value);
    if (deep) checkWeight(document);
    const names = new Set<Value>();
    for (const entry of selection) {
      if (typeof entry === "string" || isNumber(entry)) names.add(String(entry));
      for (const name of Array.isArray(entry) ? entry : []) {
        if (typeof name === "string") names.add(name);
        else context.warn(WRONG_TYPE.code, WRONG_TYPE.describe(functionName));
      }
    }
    return filterAttributes(document, (name) => names.has(name) === keep, deep);
  };
}

/** When deep, every object inside `target` is a copy made here, so merging into it changes no argument. */
function mergeInto(target: ValueObject, source: ValueObject, deep: boolean): ValueObject {
  for (const name of Object.keys(source)) {
    const value = source[name]!;
    if (deep && isObject(value)) {
      const present = getAttribute(target, name);
      setAttribute(target, name, mergeInto(isObject(present) ? present : {}, value, deep));
    } else {
      setAttribute(target, name, value);
    }
  }
  return target;
}

function merge(deep: boolean): AqlFunction {
  return (args) => {
    const list = args.length === 1 && Array.isArray(args[0]) ? args[0] : args;
    if (deep || list !== args) checkWeight(list);
    return list.reduce<ValueObject>((merged, next) => mergeInto(merged, expectObject(next), deep), {});
  };
}

function parseId(idOrDocument: Argument): { collection: string; key: string } {
  const id = expectString(isObject(idOrDocument) ? idOrDocument._id : idOrDocument);
  const [collection = "", key, more] = id.split("/", 3);
  if (key === undefined || more !== undefined) throw WRONG_TYPE;
  return { collection, key };
}

function follow(value: Value, step: Value): Value {
  if (typeof step === "string") return (isObject(value) ? getAttribute(value, step) : null) ?? null;
  if (!isNumber(step)) throw WRONG_TYPE;
  return (Array.isArray(value) ? value[Number(step)] : null) ?? null;
}

export const DOCUMENT_FUNCTIONS: FunctionTable = {
  ATTRIBUTES([document, skipSystem, sort]) {
    const names = namesOf(document, skipSystem);
    return asFlag(sort) ? names.sort(compareValues) : names;
  },
  ENTRIES: ([document]) => Object.entries(expectObject(document)),
  HAS: ([document, name]) => isObject(document) && Object.hasOwn(document, asText(name)),
  IS_SAME_COLLECTION: ([collection, id]) => expectString(collection) === parseId(id).collection,
  KEEP: select("KEEP", true, false),
  KEEP_RECURSIVE: select("KEEP_RECURSIVE", true, true),
  MATCHES([document, examples = null, returnIndex], context) {
    const warn = (): false => (context.warn(WRONG_TYPE.code, WRONG_TYPE.describe("MATCHES")), false);
    if (!isObject(document)) return warn();
    checkWeight(examples);
    const index = (Array.isArray(examples) ? examples : [examples]).findIndex((example) =>
      isObject(example)
        ? Object.keys(example).every((name) => valuesEqual(example[name]!, follow(document, name)))
        : warn(),
    );
    return asFlag(returnIndex) ? index : index >= 0;
  },
  MERGE: merge(false),
  MERGE_RECURSIVE: merge(true),
  PARSE_COLLECTION: ([id]) => parseId(id).collection,
  PARSE_IDENTIFIER: ([id]) => parseId(id),
  PARSE_KEY: ([id]) => parseId(id).key,
  TRANSLATE([value = null, lookup, fallback = value]) {
    const found = getAttribute(expectObject(lookup), asText(value));
    return found === undefined ? fallback : found;
  },
  UNSET: select("UNSET", false, false),
  UNSET_RECURSIVE: select("UNSET_RECURSIVE", false, true),
  VALUE([document, path]) {
    const steps = expectArray(path);
    if (steps.length === 0) throw WRONG_TYPE;
    return steps.reduce(follow, expectObject(document));
  },
  VALUES: ([document, skipSystem]) => namesOf(document, skipSystem).map((name) => follow(document!, name)),
  ZIP([first, second], context) {
    const [names, values] = [expectArray(first), expectArray(second)];
    if (names.length !== values.length) throw WRONG_TYPE;
    checkSteps(checkWeight(names) + names.length * STEPS_PER_ATTRIBUTE, context);
    const document: ValueObject = {};
    names.map(asText).forEach((name, index) => {
      if (!Object.hasOwn(document, name)) setAttribute(document, name, values[index]!);
    });
    return document;
  },
};
