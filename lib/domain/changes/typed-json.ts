import { parseJson, type Json } from "@/lib/domain/json/exact-json";
import { MAX_DEPTH, MAX_DOCUMENT_BYTES, TOO_DEEP, TOO_LARGE } from "./limits";

export type Parsed<T = Json> = { value: T; problem?: undefined } | { value?: undefined; problem: string };

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;
const TOKEN = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|[{}[\]:,]|[^\s{}[\]:,"]+/g;
/** Indented text is longer than what is stored. */
const MAX_TEXT_LENGTH = 8 * MAX_DOCUMENT_BYTES;

/** Refuses what would be stored as another number than the one typed. */
export function parseNumber(typed: string): Parsed {
  const text = typed.trim();
  if (!NUMBER.test(text)) {
    const zeros = /^-?0\d+$/.test(text);
    return {
      problem: zeros
        ? "A number has no leading zeros. Make it text to keep them."
        : "Enter a number, such as 42 or 3.5.",
    };
  }
  const value = parseJson<number | bigint>(text);
  const rounded = /^-?\d{17,}$/.test(text) && String(value) !== text;
  return rounded || Math.abs(Number(value)) === Infinity
    ? { problem: "This number is too large to be stored exactly. Make it text to keep it." }
    : { value };
}

function scalarProblem(token: string): string | undefined {
  if (/^(true|false|null)$/.test(token)) return undefined;
  if (/^-?\d/.test(token)) return parseNumber(token).problem;
  if (!token.startsWith('"'))
    return /^[}\]:,]/.test(token)
      ? `A value is missing before “${token}”.`
      : "Text needs double quotes around it.";
  try {
    JSON.parse(token);
  } catch {
    return /."$/.test(token)
      ? "This text holds a tab or backslash that must be escaped."
      : "This text lacks its closing quote.";
  }
  return undefined;
}

/** Browsers word JSON errors differently and often name no place, so this walks the tokens itself. */
function findSyntaxProblem(text: string): { at: number; problem: string } | undefined {
  const open: { closer: string; names: Set<string> }[] = [];
  let expected = "value" as "value" | "name" | "colon" | "comma";
  let previous = "";
  for (const { 0: token, index: at } of text.matchAll(TOKEN)) {
    const inner = open.at(-1);
    let problem: string | undefined;
    if (token === inner?.closer && previous !== ":" && expected !== "colon") {
      if (previous === ",") problem = `Remove the comma before “${token}”.`;
      open.pop();
      expected = "comma";
    } else if (expected === "comma") {
      if (!inner) problem = "Nothing may follow the end of the value.";
      else if (token !== ",") problem = `A comma or “${inner.closer}” is missing before this.`;
      expected = inner?.closer === "}" ? "name" : "value";
    } else if (expected === "colon") {
      if (token !== ":") problem = "A colon is missing after the name.";
      expected = "value";
    } else if (expected === "name") {
      problem = token.startsWith('"')
        ? scalarProblem(token)
        : "An attribute's name needs double quotes around it.";
      if (inner?.names.has(token)) problem = `The attribute ${token} appears twice.`;
      inner?.names.add(token);
      expected = "colon";
    } else if (token === "{" || token === "[") {
      if (open.push({ closer: token === "{" ? "}" : "]", names: new Set() }) > MAX_DEPTH) problem = TOO_DEEP;
      expected = token === "{" ? "name" : "value";
    } else {
      problem = scalarProblem(token);
      expected = "comma";
    }
    if (problem) return { at, problem };
    previous = token;
  }
  const unclosed = open.at(-1);
  return unclosed && { at: text.trimEnd().length, problem: `A closing “${unclosed.closer}” is missing.` };
}

/** Reads JSON that a person typed, or says in plain words what is wrong and where. */
export function parseTypedJson(text: string): Parsed {
  if (text.length > MAX_TEXT_LENGTH) return { problem: TOO_LARGE };
  const fault = findSyntaxProblem(text);
  if (fault) {
    const lines = text.slice(0, fault.at).split("\n");
    return {
      problem: `Not valid JSON at line ${lines.length}, column ${lines.at(-1)!.length + 1}. ${fault.problem}`,
    };
  }
  try {
    return { value: parseJson(text) };
  } catch {
    return { problem: text.trim() ? "Not valid JSON: it holds an invisible character." : "Enter some JSON." };
  }
}
