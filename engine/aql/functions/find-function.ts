import { findSignature, UNSUPPORTED_FUNCTIONS } from "@/aql-language/functions/signatures";
import { EngineError, unsupported } from "@/engine/core/engine-error";
import type { Value } from "@/engine/core/value";
import { expectArray, expectString, type Argument } from "./arguments";
import { LIST_FUNCTIONS } from "./array/list-functions";
import { SET_FUNCTIONS } from "./array/set-functions";
import { CONTROL_FUNCTIONS } from "./control-functions";
import { DATABASE_FUNCTIONS } from "./database-functions";
import { CALENDAR_FUNCTIONS } from "./date/calendar-functions";
import { DATE_FUNCTIONS } from "./date/date-functions";
import { DOCUMENT_FUNCTIONS } from "./document-functions";
import type { AqlFunction, FunctionContext, FunctionTable } from "./function-context";
import { GEO_FUNCTIONS } from "./geo/geo-functions";
import { BIT_FUNCTIONS } from "./numeric/bit-functions";
import { MATH_FUNCTIONS } from "./numeric/math-functions";
import { STATISTICS_FUNCTIONS } from "./numeric/statistics-functions";
import { Rejection } from "./rejection";
import { ENCODING_FUNCTIONS } from "./string/encoding-functions";
import { HASH_FUNCTIONS } from "./string/hash-functions";
import { REGEX_FUNCTIONS } from "./string/regex-functions";
import { SEARCH_FUNCTIONS } from "./string/search-functions";
import { SIMILARITY_FUNCTIONS } from "./string/similarity-functions";
import { TEXT_FUNCTIONS } from "./string/text-functions";
import { TYPE_FUNCTIONS } from "./type-functions";

/** As many as ArangoDB lets a call have. */
const MAX_ARGUMENTS = 65_535;

const IMPLEMENTATIONS: FunctionTable = {
  ...BIT_FUNCTIONS,
  ...CALENDAR_FUNCTIONS,
  ...CONTROL_FUNCTIONS,
  ...DATABASE_FUNCTIONS,
  ...DATE_FUNCTIONS,
  ...DOCUMENT_FUNCTIONS,
  ...ENCODING_FUNCTIONS,
  ...GEO_FUNCTIONS,
  ...HASH_FUNCTIONS,
  ...LIST_FUNCTIONS,
  ...MATH_FUNCTIONS,
  ...REGEX_FUNCTIONS,
  ...SEARCH_FUNCTIONS,
  ...SET_FUNCTIONS,
  ...SIMILARITY_FUNCTIONS,
  ...STATISTICS_FUNCTIONS,
  ...TEXT_FUNCTIONS,
  ...TYPE_FUNCTIONS,
  APPLY: ([name, args], context) => callByName(name, expectArray(args ?? []), context),
  CALL: ([name, ...args], context) => callByName(name, args, context),
};

/** The name may be in any case, or an alias. */
export function findFunction(name: string): AqlFunction | undefined {
  const canonicalName = findSignature(name)?.canonicalName;
  const implementation = canonicalName && IMPLEMENTATIONS[canonicalName];
  if (!implementation) return undefined;
  return (args, context) => {
    try {
      return implementation(args, context);
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
      context.warn(error.code, error.describe(canonicalName));
      return null;
    }
  };
}

function callByName(value: Argument, args: Value[], context: FunctionContext): Value {
  const name = expectString(value).toUpperCase();
  const feature = name.includes("::") ? "Server-side JavaScript" : UNSUPPORTED_FUNCTIONS.get(name);
  if (feature) throw unsupported(`${feature} (${name})`);
  const signature = findSignature(name);
  if (!signature) {
    throw new EngineError({ errorNum: 1540, status: 400, message: `usage of unknown function '${name}()'` });
  }
  const [least, most] = [signature.minArguments, Math.min(signature.maxArguments, MAX_ARGUMENTS)];
  if (args.length < least || args.length > most) {
    const message = `invalid number of arguments for function '${name}()', expected number of arguments: minimum: ${least}, maximum: ${most}`;
    throw new EngineError({ errorNum: 1541, status: 400, message });
  }
  return findFunction(name)!(args, context);
}
