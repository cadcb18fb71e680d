import { RE2JS } from "re2js";
import { MAX_DOCUMENT_BYTES } from "@/lib/domain/changes/limits";
import { refuse } from "@/lib/domain/failure/failure";
import type { Cleaning } from "./cleaning";

type Replace = Extract<Cleaning, { kind: "replace" }>;

/** This one value cannot be cleaned. The others can. */
export class ValueProblem extends Error {}

interface Match {
  start: number;
  end: number;
  replacement: string;
}

/** One search takes at most the text's length times the expression's size. */
const MAX_STEPS = 20_000_000;
/** Each of a text's many searches may read it to its end. */
const MAX_VALUE_MS = 1000;
const REFERENCE = /\$(\d|\$)|\\([nt\\])/g;
const ESCAPES: Record<string, string> = { n: "\n", t: "\t", "\\": "\\" };

function literalMatches({ find, replacement, matchCase, whole }: Replace): (text: string) => Iterable<Match> {
  const quoted = find.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  const pattern = new RegExp(whole ? `^${quoted}$` : quoted, matchCase ? "gu" : "giu");
  return function* (text) {
    for (const { index, 0: found } of text.matchAll(pattern))
      yield { start: index, end: index + found.length, replacement };
  };
}

function compile({ find, matchCase, whole }: Replace): RE2JS {
  const flags = matchCase ? 0 : RE2JS.CASE_INSENSITIVE;
  try {
    const regex = RE2JS.compile(find, flags);
    return whole ? RE2JS.compile(`^(?:${find})$`, flags) : regex;
  } catch (error) {
    const cause = (error as Error).message.replace("error parsing regexp: ", "");
    return refuse("invalid", `This regular expression cannot be read: ${cause}.`, {
      advice: "Look-arounds and back references are not supported.",
    });
  }
}

/** RE2 never backtracks, so no expression takes exponential time. */
function regexMatches(replace: Replace): (text: string) => Iterable<Match> {
  const regex = compile(replace);
  for (const [reference, group] of replace.replacement.matchAll(REFERENCE))
    if (Number(group) > regex.groupCount())
      refuse("invalid", `The expression has no group for ${reference}.`, {
        advice: "Write $$ for a dollar sign.",
      });
  return function* (text) {
    if (text.length * regex.programSize() > MAX_STEPS)
      throw new ValueProblem("It is too long for this expression.");
    const [matcher, deadline] = [regex.matcher(text), performance.now() + MAX_VALUE_MS];
    for (let end = -1; matcher.find(); end = matcher.end()) {
      if (performance.now() > deadline) throw new ValueProblem("This expression takes too long on it.");
      // Else .* would match again at the end of what it has just matched.
      if (matcher.end() === end) continue;
      const replacement = replace.replacement.replace(REFERENCE, (_, group?: string, escape?: string) =>
        escape ? ESCAPES[escape]! : group === "$" ? "$" : (matcher.group(Number(group)) ?? ""),
      );
      yield { start: matcher.start(), end: matcher.end(), replacement };
    }
  };
}

export function replacer(replace: Replace): (text: string) => string {
  const matchesIn = replace.regex ? regexMatches(replace) : literalMatches(replace);
  return (text) => {
    let [result, copied] = ["", 0];
    for (const { start, end, replacement } of matchesIn(text)) {
      result += text.slice(copied, start) + replacement;
      copied = end;
      if (result.length > MAX_DOCUMENT_BYTES)
        throw new ValueProblem("It would become too long for a document.");
    }
    return result + text.slice(copied);
  };
}
