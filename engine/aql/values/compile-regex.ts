import { RE2JS } from "re2js";

/** Where a match starts, then the matched text and each group's ("" for one that took no part). */
interface RegexMatch {
  index: number;
  groups: string[];
}

export interface CompiledRegex {
  /** Steps per character of text at worst; Infinity where matching may backtrack. */
  cost: number;
  groupCount: number;
  test(text: string): boolean;
  matches(text: string): Iterable<RegexMatch>;
}

// ArangoDB's expressions are ICU's, in which these classes reach beyond ASCII.
const UNICODE_CLASSES: Record<string, string> = {
  w: String.raw`\p{L}\p{M}\p{Nd}\p{Pc}`,
  s: String.raw`\t\n\f\r\p{Z}`,
  h: String.raw`\t\p{Zs}`,
};

/** ICU's dot stops at every one of these, the others' at fewer. */
const LINE_ENDS = ["a", "b", "c", "d", "85", "2028", "2029"];
const DOT_MATCHES_ALL = /\(\?[a-z]*s/;

const TOKEN = /\\(?:Q.*?(?:\\E|$)|u[0-9a-fA-F]{4}|x\{[0-9a-fA-F]+\}|.)|\[:\^?\w+:\]|[[\].]/gsu;

/** Rewrites the escapes that the dialects disagree on. `literal` writes one character in the target dialect. */
function translate(pattern: string, literal: (hex: string) => string, dotAll: boolean): string {
  const quote = (character: string): string => literal(character.codePointAt(0)!.toString(16));
  let inClass = false;
  return pattern.replace(TOKEN, (token) => {
    if (token === "[" || token === "]") inClass = token === "[";
    if (token === "." && !inClass && !dotAll) return `[^${LINE_ENDS.map(literal).join("")}]`;
    if (token[0] !== "\\") return token;
    const escaped = token.slice(1);
    if (/^Q/.test(escaped)) return [...escaped.slice(1).replace(/\\E$/, "")].map(quote).join("");
    if (/^[ux]./.test(escaped)) return literal(escaped.replace(/[ux{}]/g, ""));
    if (/^\W/u.test(escaped)) return quote(escaped);
    const members = UNICODE_CLASSES[escaped.toLowerCase()];
    if (members === undefined) return token;
    if (escaped === escaped.toLowerCase()) return inClass ? members : `[${members}]`;
    return inClass ? token : `[^${members}]`;
  });
}

function compileLinear(pattern: string, ignoreCase: boolean): CompiledRegex {
  const source = translate(pattern, (hex) => `\\x{${hex}}`, DOT_MATCHES_ALL.test(pattern));
  const regex = RE2JS.compile(source, ignoreCase ? RE2JS.CASE_INSENSITIVE : 0);
  const groupCount = regex.groupCount();
  return {
    cost: regex.programSize(),
    groupCount,
    test: (text) => regex.test(text),
    *matches(text) {
      const matcher = regex.matcher(text);
      while (matcher.find()) {
        const groups = Array.from({ length: groupCount + 1 }, (_, group) => matcher.group(group) ?? "");
        yield { index: matcher.start(), groups };
      }
    },
  };
}

/** For look-arounds, back references and large counts, which no linear-time matcher has. */
function compileBacktracking(pattern: string, ignoreCase: boolean): CompiledRegex {
  const [prefix = "", inlineFlags = ""] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
  const source = translate(pattern.slice(prefix.length), (hex) => `\\u{${hex}}`, inlineFlags.includes("s"));
  const regex = new RegExp(source, [...new Set(`gu${inlineFlags}${ignoreCase ? "i" : ""}`)].join(""));
  return {
    cost: Infinity,
    groupCount: new RegExp(`|${source}`, "u").exec("")!.length - 1,
    test: (text) => text.search(regex) >= 0,
    *matches(text) {
      for (const match of text.matchAll(regex)) {
        yield { index: match.index, groups: match.map((group) => group ?? "") };
      }
    },
  };
}

/** Null for an invalid pattern. */
export function compileRegex(pattern: string, ignoreCase: boolean): CompiledRegex | null {
  for (const compile of [compileLinear, compileBacktracking]) {
    try {
      return compile(pattern, ignoreCase);
    } catch {
      // Not in this dialect.
    }
  }
  return null;
}
