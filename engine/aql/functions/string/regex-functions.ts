import type { Value } from "@/engine/core/value";
import type { CompiledRegex } from "@/engine/aql/values/compile-regex";
import { matchesLike, matchesRegex, withRegex } from "@/engine/aql/values/patterns";
import { asFlag, asText, expectNumber, type Argument } from "../arguments";
import type { FunctionContext, FunctionTable } from "../function-context";
import { checkArrayLength, checkTextLength } from "../limits";
import { INVALID_REGEX } from "../rejection";

function search(
  [value, pattern]: Value[],
  ignoreCase: Argument,
  work: (text: string, regex: CompiledRegex) => Value,
): Value {
  const text = asText(value);
  const result = withRegex(text, asText(pattern), asFlag(ignoreCase), (regex) => work(text, regex));
  if (result === undefined) throw INVALID_REGEX;
  return result;
}

/** Literal texts and group numbers. `$12` is group 1 and a "2" unless there are twelve groups. */
function parseReplacement(template: string, groupCount: number): (string | number)[] {
  return [...template.matchAll(/\\(.?)|\$(\d*)|[^\\$]+/gsu)].flatMap(([token, escaped, digits]) => {
    if (digits === undefined) return [escaped ?? token];
    let length = Math.min(digits.length, String(groupCount).length);
    while (length > 0 && Number(digits.slice(0, length)) > groupCount) length--;
    if (length === 0) throw INVALID_REGEX;
    return [Number(digits.slice(0, length)), digits.slice(length)];
  });
}

function replace(text: string, regex: CompiledRegex, template: string, context: FunctionContext): string {
  let pieces: (string | number)[] | undefined;
  let result = "";
  let position = 0;
  let count = 0;
  for (const { index, groups } of regex.matches(text)) {
    pieces ??= parseReplacement(template, regex.groupCount);
    checkArrayLength((count += pieces.length), context);
    result += text.slice(position, index);
    for (const piece of pieces) {
      result += typeof piece === "number" ? groups[piece] : piece;
      checkTextLength(result.length, context);
    }
    position = index + groups[0]!.length;
  }
  return result + text.slice(position);
}

function split(text: string, regex: CompiledRegex, most: number, context: FunctionContext): string[] {
  const parts: string[] = [];
  let position = 0;
  for (const { index, groups } of text === "" ? [] : regex.matches(text)) {
    checkArrayLength(parts.push(text.slice(position, index), ...groups.slice(1)), context);
    position = index + groups[0]!.length;
    if (position === text.length || parts.length >= most) break;
  }
  parts.push(text.slice(position));
  return parts.slice(0, most);
}

export const REGEX_FUNCTIONS: FunctionTable = {
  LIKE: ([text, pattern, ignoreCase]) => matchesLike(asText(text), asText(pattern), asFlag(ignoreCase)),
  REGEX_MATCHES: (args) =>
    search(args, args[2], (text, regex) => {
      const [first] = regex.matches(text);
      return first?.groups ?? null;
    }),
  REGEX_REPLACE: (args, context) =>
    search(args, args[3], (text, regex) => replace(text, regex, asText(args[2]), context)),
  REGEX_SPLIT(args, context) {
    const most = args[3] === undefined ? Infinity : Math.trunc(expectNumber(args[3]));
    if (most <= 0) return most < 0 ? null : [];
    if (asText(args[1]) !== "")
      return search(args, args[2], (text, regex) => split(text, regex, most, context));
    const text = asText(args[0]);
    checkArrayLength(text.length, context);
    return [...text].slice(0, most);
  },
  REGEX_TEST([text, pattern, ignoreCase]) {
    const matches = matchesRegex(asText(text), asText(pattern), asFlag(ignoreCase));
    if (matches === null) throw INVALID_REGEX;
    return matches;
  },
};
