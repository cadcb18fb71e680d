import { isObject, type Value } from "@/engine/core/value";
import { unsupported } from "@/engine/core/engine-error";
import { isSimilar, type Similarity } from "@/engine/search/similar-terms";
import { aqlError } from "../../errors";
import { expectBoolean, expectNumber, expectString } from "../arguments";
import type { FunctionContext, FunctionTable } from "../function-context";
import { checkArrayLength, checkSteps } from "../limits";
import { BAD_PARAMETER } from "../rejection";

const DEFAULT_MAX_TERMS = 64;

/** The arguments of LEVENSHTEIN_MATCH after the first. */
export function readSimilarity([
  target,
  most,
  swaps = true,
  maxTerms = DEFAULT_MAX_TERMS,
  prefix = "",
]: Value[]): Similarity & { maxTerms: number; prefix: string } {
  const [distance, transpositions] = [Math.trunc(expectNumber(most)), expectBoolean(swaps)];
  if (distance < 0 || distance > (transpositions ? 3 : 4) || expectNumber(maxTerms) < 0) throw BAD_PARAMETER;
  return {
    target: expectString(target),
    distance,
    transpositions,
    maxTerms: expectNumber(maxTerms) || Infinity,
    prefix: expectString(prefix),
  };
}

function tokens([input = null, name = "identity"]: Value[], context: FunctionContext): Value {
  if (typeof name !== "string")
    throw aqlError("badParameter", "the analyzer's name in function 'TOKENS' must be a string");
  const analyzer = context.catalogue.analyzer(name);
  if (!analyzer)
    throw aqlError(
      "badParameter",
      `failure to find analyzer with name '${name}' while computing result for function 'TOKENS'`,
    );
  let count = 0;
  function analyze(value: Value): Value[] {
    context.checkTime();
    if (Array.isArray(value)) return value.map(analyze);
    if (isObject(value))
      throw aqlError("badParameter", "unexpected parameter type 'object' in function 'TOKENS'");
    // ArangoDB answers with the bytes of its own index terms.
    if (typeof value !== "string") throw unsupported("TOKENS of a value that is not text");
    checkSteps(value.length * 100, context);
    const found = analyzer!.tokenize(value);
    checkArrayLength((count += found.length), context);
    return found;
  }
  return analyze(input);
}

export const ANALYZER_FUNCTIONS: FunctionTable = {
  TOKENS: tokens,
  LEVENSHTEIN_MATCH([value, ...rest], context) {
    const { prefix, ...similarity } = readSimilarity(rest);
    const text = expectString(value);
    checkArrayLength(text.length * similarity.target.length, context);
    return text.startsWith(prefix) && isSimilar(text.slice(prefix.length), similarity);
  },
};
