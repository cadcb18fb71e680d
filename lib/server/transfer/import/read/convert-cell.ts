import { parseJson, type Json } from "@/lib/domain/json/exact-json";
import type { ReadOptions, ValueType } from "@/lib/domain/transfer/mapping";
import type { Cell } from "@/lib/domain/transfer/row";
import { fitsInHeap, TOO_MANY_PARTS } from "@/lib/server/process/fits-in-heap";
import { valueProblem } from "./json-row";
import { forceNumber, parseNumber, type Decimal } from "@/lib/domain/transfer/parse-number";
import { textOf } from "./row";
import { quoted, RowError, UnreadableValue } from "./row-error";

/** As programs, Python and spreadsheets spell them. */
const WORDS = new Map<string, boolean | undefined>([
  ...["true", "True", "TRUE"].map((word) => [word, true] as const),
  ...["false", "False", "FALSE"].map((word) => [word, false] as const),
  ["null", undefined],
]);

function jsonValue(text: string, column: string): Json {
  if (!fitsInHeap(text)) throw new RowError(`The JSON in ${column} ${TOO_MANY_PARTS}.`);
  let value: Json;
  try {
    value = parseJson(text);
  } catch {
    throw new RowError(`${quoted(text)} in ${column} is not valid JSON.`);
  }
  const fault = valueProblem(value, 2);
  if (fault) throw new RowError(fault);
  return value;
}

/** Text as a value of the type that was asked for. Undefined leaves the attribute out. */
export function typedValue(
  text: string,
  type: ValueType,
  column: string,
  decimal: Decimal,
): Json | undefined {
  if (type === "null") return undefined;
  if (type === "json") return jsonValue(text, column);
  if (type === "boolean") return !/^(false|no|off|0|null)$/i.test(text);
  if (type !== "number") return text;
  if (text === "" || text === "null") return undefined;
  const number = forceNumber(text, decimal);
  if (number === undefined) throw new RowError(`${quoted(text)} in ${column} is not a number.`);
  return number;
}

/** Rejects the row of a cell that has no value to store. */
export function soundCell(cell: Cell | undefined): Cell | undefined {
  if (typeof cell === "object" && cell.fault) throw new UnreadableValue(cell.fault);
  return cell;
}

/** For text that should be JSON, but may have been typed over. Empty text is null. */
export function jsonOrText(text: string, column: string): Json {
  try {
    return text === "" ? null : jsonValue(text, column);
  } catch (error) {
    if (error instanceof RowError) return text;
    throw error;
  }
}

export function convertCell(
  cell: Cell | undefined,
  type: ValueType,
  column: string,
  { convert, decimal }: ReadOptions,
): Json | undefined {
  if (cell === undefined || cell === "") return undefined;
  if (typeof cell === "object" && cell.isJson) {
    if (type === "auto") return jsonOrText(textOf(cell), column);
    if (cell.value === "") return undefined;
  }
  const isNumber = typeof cell === "object" && typeof cell.value === "number";
  if (type !== "auto") return typedValue(textOf(cell), type, column, isNumber ? "." : decimal);
  if (typeof cell === "object") return cell.value;
  if (convert === false) return cell;
  return parseNumber(cell, decimal) ?? (cell.length <= 5 && WORDS.has(cell) ? WORDS.get(cell) : cell);
}
