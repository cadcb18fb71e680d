import { EngineError } from "@/engine/core/engine-error";
import { isObject } from "@/engine/core/value";
import { toBool } from "../values/casts";
import { compareValues } from "../values/compare";
import { expectBoolean, expectNumber, expectString } from "./arguments";
import type { AqlFunction, FunctionTable } from "./function-context";
import { WRONG_TYPE } from "./rejection";

const identity: AqlFunction = ([value = null]) => value;

export const CONTROL_FUNCTIONS: FunctionTable = {
  ASSERT([condition, text]) {
    const message = expectString(text);
    if (!condition) throw new EngineError({ errorNum: 1593, status: 400, message });
    return true;
  },
  FAIL([reason]) {
    const message = `FAIL(${typeof reason === "string" ? reason : ""}) called`;
    throw new EngineError({ errorNum: 1569, status: 400, message });
  },
  FIRST_DOCUMENT: (args) => args.find(isObject) ?? null,
  FIRST_LIST: (args) => args.find(Array.isArray) ?? null,
  IN_RANGE([value = null, low = null, high = null, includeLow, includeHigh]) {
    const aboveLow = compareValues(value, low) >= (expectBoolean(includeLow) ? 0 : 1);
    return compareValues(high, value) >= (expectBoolean(includeHigh) ? 0 : 1) && aboveLow;
  },
  MIN_MATCH: (args) => args.slice(0, -1).filter(toBool).length >= Math.trunc(expectNumber(args.at(-1))),
  NOEVAL: identity,
  NOOPT: identity,
  NOT_NULL: (args) => args.find((value) => value !== null) ?? null,
  PASSTHRU: identity,
  SLEEP([value], context) {
    const seconds = expectNumber(value);
    if (seconds < 0) throw WRONG_TYPE;
    context.sleep(seconds);
    return null;
  },
  WARN([condition = null, text], context) {
    const message = expectString(text);
    if (!condition) context.warn(1594, message);
    return toBool(condition);
  },
};
