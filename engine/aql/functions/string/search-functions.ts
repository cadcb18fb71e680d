import { isObject, type Value } from "@/engine/core/value";
import { asFlag, asInteger, asText, expectNumber, expectString, type Argument } from "../arguments";
import type { FunctionContext, FunctionTable } from "../function-context";
import { checkArrayLength, checkSteps, checkTextLength } from "../limits";
import { Rejection, WRONG_TYPE } from "../rejection";
import { countCharacters } from "./characters";

/** Finds the texts from left to right without overlap. Of two at one position, the one listed first wins. */
function* occurrences(
  text: string,
  searches: string[],
  context: FunctionContext,
): Generator<{ index: number; which: number }> {
  checkSteps(text.length * searches.length, context);
  const next = searches.map((search) => (search === "" ? -1 : text.indexOf(search)));
  for (let position = 0; ;) {
    let which = -1;
    for (let candidate = 0; candidate < next.length; candidate++) {
      let index = next[candidate]!;
      if (index >= 0 && index < position)
        index = next[candidate] = text.indexOf(searches[candidate]!, position);
      if (index >= 0 && (which < 0 || index < next[which]!)) which = candidate;
    }
    if (which < 0) return;
    yield { index: next[which]!, which };
    position = next[which]! + searches[which]!.length;
  }
}

function split([value = null, separator, limit]: Value[], context: FunctionContext): Value {
  const most = limit === undefined ? Infinity : Math.trunc(expectNumber(limit));
  if (most <= 0) return most < 0 ? null : [];
  if (separator === undefined) return [value];
  if (isObject(separator)) throw WRONG_TYPE;
  const text = asText(value);
  const separators = Array.isArray(separator) ? separator.map(asText) : [asText(separator)];
  if (separators.every((candidate) => candidate === "")) {
    checkArrayLength(text.length, context);
    return [...text].slice(0, most);
  }
  const parts: string[] = [];
  let position = 0;
  for (const { index, which } of occurrences(text, separators, context)) {
    checkArrayLength(parts.push(text.slice(position, index)), context);
    if (parts.length === most) return parts;
    position = index + separators[which]!.length;
  }
  parts.push(text.slice(position));
  return parts;
}

function readSubstitutions([, search, replacement, limit]: Value[]): [string[], string[], Argument] {
  const textOrNothing = (value: Argument): string => expectString(value ?? "");
  if (isObject(search)) {
    if (limit !== undefined) throw new Rejection(1541, "invalid number of arguments");
    return [Object.keys(search), Object.values(search).map(textOrNothing), replacement];
  }
  const searches = (Array.isArray(search) ? search : [search]).map((entry) => expectString(entry));
  if (Array.isArray(replacement)) return [searches, replacement.map(textOrNothing), limit];
  return [searches, new Array<string>(searches.length).fill(asText(replacement)), limit];
}

function substitute(args: Value[], context: FunctionContext): string {
  const text = asText(args[0]);
  const [searches, replacements, limit] = readSubstitutions(args);
  let left = limit === undefined ? -1 : asInteger(limit);
  const parts: string[] = [];
  let length = text.length;
  let position = 0;
  for (const { index, which } of occurrences(text, searches, context)) {
    if (left-- === 0) break;
    const replacement = replacements[which] ?? "";
    checkTextLength((length += replacement.length), context);
    checkArrayLength(parts.push(text.slice(position, index), replacement), context);
    position = index + searches[which]!.length;
  }
  return parts.join("") + text.slice(position);
}

/** `end` is the last position that a match may cover. Like ArangoDB, these two count UTF-16 units. */
function find([value, search, from, to]: Value[], last: boolean, context: FunctionContext): number {
  const text = asText(value);
  const sought = asText(search);
  const start = asInteger(from);
  const end = to == null ? text.length : asInteger(to) + 1;
  if (start < 0 || (to != null && end <= start)) return -1;
  if (sought === "") return last ? end : start;
  const part = text.slice(start, end);
  // Only the forward search has a shortcut for long texts that nearly match.
  if (last) checkSteps(Math.max(0, part.length - sought.length) * sought.length * 0.1, context);
  const index = last ? part.lastIndexOf(sought) : part.indexOf(sought);
  return index < 0 ? -1 : start + index;
}

export const SEARCH_FUNCTIONS: FunctionTable = {
  CONTAINS([value, search, returnIndex]) {
    const text = asText(value);
    const index = text.indexOf(asText(search));
    if (!asFlag(returnIndex)) return index >= 0;
    return index < 0 ? -1 : countCharacters(text.slice(0, index));
  },
  FIND_FIRST: (args, context) => find(args, false, context),
  FIND_LAST: (args, context) => find(args, true, context),
  SPLIT: split,
  STARTS_WITH([value, prefixes, minMatches = 1], context) {
    const text = expectString(value);
    if (!Array.isArray(prefixes)) return text.startsWith(expectString(prefixes));
    const needed = Math.trunc(expectNumber(minMatches));
    if (needed < 0) throw WRONG_TYPE;
    const candidates = prefixes.map((prefix) => expectString(prefix));
    checkSteps(
      candidates.reduce((steps, prefix) => steps + prefix.length, 0),
      context,
    );
    return candidates.filter((prefix) => text.startsWith(prefix)).length >= needed;
  },
  SUBSTITUTE: substitute,
};
