import { findSignature } from "@/aql-language/functions/signatures";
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
import { requireSignature } from "./require-signature";
import { ANALYZER_FUNCTIONS } from "./string/analyzer-functions";
import { ENCODING_FUNCTIONS } from "./string/encoding-functions";
import { HASH_FUNCTIONS } from "./string/hash-functions";
import { REGEX_FUNCTIONS } from "./string/regex-functions";
import { SEARCH_FUNCTIONS } from "./string/search-functions";
import { SIMILARITY_FUNCTIONS } from "./string/similarity-functions";
import { TEXT_FUNCTIONS } from "./string/text-functions";
import { TYPE_FUNCTIONS } from "./type-functions";

const IMPLEMENTATIONS: FunctionTable = {
  ...ANALYZER_FUNCTIONS,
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
  requireSignature(name, args.length);
  return findFunction(name)!(args, context);
}
