import type { Value } from "@/engine/core/value";
import { asInteger, asText, expectString, isNumber, type Argument } from "../arguments";
import type { FunctionContext, FunctionTable } from "../function-context";
import { checkTextLength } from "../limits";
import { BAD_PARAMETER, Rejection, WRONG_TYPE } from "../rejection";
import { countCharacters, sliceCharacters } from "./characters";

const WHITE_SPACE = "\r\n\t ";
const MAX_REPEAT_BYTES = 16 * 1024 * 1024;

function join(args: Value[], separator: string, context: FunctionContext): string {
  const [first] = args;
  let text: string | undefined;
  for (const value of args.length === 1 && Array.isArray(first) ? first : args) {
    if (value === null) continue;
    const part = asText(value);
    checkTextLength((text?.length ?? 0) + separator.length + part.length, context);
    text = text === undefined ? part : text + separator + part;
  }
  return text ?? "";
}

function trim(value: Argument, characters: Argument, sides: "both" | "start" | "end"): string {
  const text = asText(value);
  const unwanted = new Set(characters === undefined ? WHITE_SPACE : asText(characters));
  const unwantedWidth = (one: string, pair: string): number =>
    unwanted.has(one) ? 1 : pair.length === 2 && unwanted.has(pair) ? 2 : 0;
  let start = 0;
  let end = text.length;
  for (let step = sides === "end" ? 0 : 1; step > 0 && start < end; start += step) {
    step = unwantedWidth(text[start]!, text.slice(start, start + 2));
  }
  for (let step = sides === "start" ? 0 : 1; step > 0 && start < end; end -= step) {
    step = unwantedWidth(text[end - 1]!, text.substring(end - 2, end));
  }
  return text.slice(start, end);
}

function substringBytes([value, offset, length, left = 0, right = left]: Value[]): string {
  const bytes = Buffer.from(expectString(value, BAD_PARAMETER));
  const isInsideCharacter = (at: number): boolean => ((bytes[at] ?? 0) & 0xc0) === 0x80;
  const from = asInteger(offset);
  const start = from < 0 ? Math.max(0, bytes.length + from) : Math.min(from, bytes.length);
  const end = length === undefined ? bytes.length : start + Math.max(0, asInteger(length));
  if (isInsideCharacter(start) || isInsideCharacter(end)) throw BAD_PARAMETER;
  const before = bytes.subarray(0, start).toString();
  return (
    lastCharacters(before, asInteger(left)) +
    bytes.subarray(start, end).toString() +
    sliceCharacters(bytes.subarray(end).toString(), 0, asInteger(right))
  );
}

function lastCharacters(text: string, count: number): string {
  return sliceCharacters(text, Math.max(0, countCharacters(text) - count));
}

export const TEXT_FUNCTIONS: FunctionTable = {
  CHAR_LENGTH: ([text]) => countCharacters(asText(text)),
  CONCAT: (args, context) => join(args, "", context),
  CONCAT_SEPARATOR: ([separator, ...values], context) => join(values, asText(separator), context),
  LEFT: ([text, count]) => sliceCharacters(asText(text), 0, asInteger(count)),
  LOWER: ([text]) => asText(text).toLowerCase(),
  LTRIM: ([text, characters]) => trim(text, characters, "start"),
  REPEAT([value, count, separator], context) {
    const times = asInteger(count);
    if (times < 0) throw WRONG_TYPE;
    const text = asText(value);
    const unit = asText(separator) + text;
    if (times === 0 || unit === "") return "";
    const bytes = Buffer.byteLength(text) + Buffer.byteLength(unit) * (times - 1);
    if (bytes > MAX_REPEAT_BYTES) throw new Rejection(32, "the result would be larger than 16 MB");
    checkTextLength(bytes, context);
    return text + unit.repeat(times - 1);
  },
  RIGHT: ([text, count]) => lastCharacters(asText(text), asInteger(count)),
  RTRIM: ([text, characters]) => trim(text, characters, "end"),
  SUBSTRING([value, offset, length]) {
    const text = asText(value);
    const from = asInteger(offset);
    const start = from < 0 ? Math.max(0, countCharacters(text) + from) : from;
    return sliceCharacters(text, start, length === undefined ? Infinity : start + asInteger(length));
  },
  SUBSTRING_BYTES: substringBytes,
  TRIM([text, how]) {
    if (!isNumber(how)) return trim(text, typeof how === "string" ? how : undefined, "both");
    return trim(text, undefined, (["both", "start", "end"] as const)[asInteger(how)] ?? "both");
  },
  UPPER: ([text]) => asText(text).toUpperCase(),
};
