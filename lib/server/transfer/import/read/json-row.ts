import { isJsonObject, parseJson, type Json } from "@/lib/domain/json/exact-json";
import { parseLocatedJson } from "@/lib/domain/json/located-json";
import { MAX_NESTING } from "@/lib/domain/transfer/limits";
import type { FileRow } from "@/lib/domain/transfer/row";
import { fitsInHeap, TOO_MANY_PARTS } from "@/lib/server/process/fits-in-heap";

/** A row this short has no room for too many levels, nor for too large a number without such an exponent. */
const SHORT_ROW_LENGTH = 200;
const LONG_EXPONENT = /\d[eE]\+?\d{3}/;
const TOO_DEEP = `It is nested deeper than ${MAX_NESTING} levels, which is the limit.`;

/** Why a database could not hold a value that JSON allows. */
export function valueProblem(value: Json | undefined, depth = 1): string | undefined {
  if (typeof value === "number")
    return Number.isFinite(value) ? undefined : "A number is too large to be stored.";
  if (typeof value !== "object" || value === null) return undefined;
  if (depth > MAX_NESTING) return TOO_DEEP;
  for (const inner of Array.isArray(value) ? value : Object.values(value)) {
    const fault = typeof inner === "string" ? undefined : valueProblem(inner, depth + 1);
    if (fault) return fault;
  }
  return undefined;
}

/** Only a row that failed is read again for the cause, as that is slower than the built-in parser. */
function syntaxProblem(text: string): string {
  const { problem } = parseLocatedJson(text, { maxDepth: MAX_NESTING, repeats: true });
  if (!problem || problem.tooDeep) return TOO_DEEP;
  const place = problem.line > 1 ? `the row's line ${problem.line}` : `column ${problem.column}`;
  return `${problem.message} The row is not valid JSON at ${place}.`;
}

export function jsonRow(text: string, line: number, onOneLine: boolean): FileRow {
  if (!fitsInHeap(text)) return { line, text, fault: `The row ${TOO_MANY_PARTS}.` };
  let value: Json;
  try {
    value = parseJson(text);
  } catch {
    return { line, text, fault: syntaxProblem(text) };
  }
  if (!isJsonObject(value)) {
    const what = Array.isArray(value) ? "an array" : "a bare value";
    return { line, text, fault: `A row must be a JSON object, but this is ${what}.` };
  }
  const fault = text.length > SHORT_ROW_LENGTH || LONG_EXPONENT.test(text) ? valueProblem(value) : undefined;
  return fault ? { line, text, fault } : { line, text, document: value, isJson: onOneLine };
}
