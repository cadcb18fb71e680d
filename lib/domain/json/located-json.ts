import { parseJson, type Json } from "./exact-json";

export type Parsed<T = Json> = { value: T; problem?: undefined } | { value?: undefined; problem: string };
export type JsonPath = (string | number)[];

export interface SyntaxProblem {
  line: number;
  column: number;
  message: string;
  tooDeep?: boolean;
  /** The name that an object has twice. */
  repeated?: string;
}

interface Dialect {
  maxDepth: number;
  /** Takes comments, trailing commas and line breaks within a text, as files kept by hand have them. */
  lenient?: boolean;
  /** Takes a name that is given twice. */
  repeats?: boolean;
  /** Refuses a number that would be stored as another. */
  exact?: boolean;
  /** Told the line on which each value starts. */
  onValue?: (path: JsonPath, line: number) => void;
}

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;
const TOKEN = /\r\n?|\n|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|[{}[\]:,]|[^ \t\r\n{}[\]:,"]+/g;
const LENIENT_TOKEN =
  /\r\n?|\n|\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|"[^"\\]*(?:\\[^][^"\\]*)*"?|[{}[\]:,]|\/|[^ \t\r\n{}[\]:,"/]+/g;

/** Refuses what would be stored as another number than the one typed. */
export function parseNumber(typed: string): Parsed {
  const text = typed.trim();
  if (/^-?0\d+$/.test(text)) return { problem: "A number has no leading zeros. Make it text to keep them." };
  if (!NUMBER.test(text)) return { problem: "Enter a number, such as 42 or 3.5." };
  const value = parseJson<number | bigint>(text);
  const rounded = /^-?\d{17,}$/.test(text) && String(value) !== text;
  return rounded || Math.abs(Number(value)) === Infinity
    ? { problem: "This number is too large to be stored exactly. Make it text to keep it." }
    : { value };
}

function scalarProblem(token: string, exact = false): string | undefined {
  if (/^(true|false|null)$/.test(token) || (!exact && NUMBER.test(token))) return undefined;
  if (!token.startsWith('"') && /[\p{Z}\p{C}]/u.test(token)) return "There is an invisible character here.";
  if (/^-?\d/.test(token)) return parseNumber(token).problem;
  if (/^-?(NaN|Infinity)$/.test(token))
    return `${token} is not a JSON value; write null or a number in its place.`;
  if (/^[}\]:,]/.test(token)) return `A value is missing before “${token}”.`;
  if (/^['‘’“”]/.test(token)) return 'JSON takes straight double quotes (").';
  if (!token.startsWith('"')) return "Text needs double quotes around it.";
  try {
    JSON.parse(token);
  } catch {
    return /."$/.test(token)
      ? "This text holds a tab or backslash that must be escaped."
      : "It ends too early: this text lacks its closing quote.";
  }
  return undefined;
}

/** Reads JSON, or says in plain words what is wrong and where. Engines word that differently, and often name no place. */
export function parseLocatedJson(
  text: string,
  { maxDepth, lenient, repeats, exact, onValue }: Dialect,
): { value: Json; problem?: undefined } | { value?: undefined; problem: SyntaxProblem } {
  const open: { closer: string; names: Set<string>; step: string | number }[] = [];
  const kept: string[] = [];
  let expected = "value" as "value" | "name" | "colon" | "comma";
  let [line, lineStart] = [1, 0];
  let end = { line, column: 1 };
  for (const { 0: written, index } of text.matchAll(lenient ? LENIENT_TOKEN : TOKEN)) {
    const place = { line, column: index - lineStart + 1 };
    for (const lineEnd of written.matchAll(/\r\n?|\n/g))
      [line, lineStart] = [line + 1, index + lineEnd.index + lineEnd[0].length];
    if (/^[\r\n]/.test(written) || (lenient && /^\/(\/|\*[^]*\*\/$)/.test(written))) continue;
    const token = lenient
      ? written.replace(/[\0-\x1f]/g, (control) => JSON.stringify(control).slice(1, -1))
      : written;
    const [inner, previous] = [open.at(-1), kept.at(-1)];
    let message: string | undefined;
    if (token === inner?.closer && previous !== ":" && expected !== "colon") {
      if (previous === "," && lenient) kept.pop();
      else if (previous === ",") message = `Remove the comma before “${token}”.`;
      open.pop();
      expected = "comma";
    } else if (expected === "comma") {
      if (!inner) message = "Nothing may follow the end of the value.";
      else if (token !== ",") message = `A comma or “${inner.closer}” is missing before this.`;
      else if (typeof inner.step === "number") inner.step++;
      expected = inner?.closer === "}" ? "name" : "value";
    } else if (expected === "colon") {
      if (token !== ":") message = "A colon is missing after the name.";
      expected = "value";
    } else if (expected === "name" && inner) {
      message = /^["'‘’“”]/.test(token)
        ? scalarProblem(token)
        : "An attribute's name needs double quotes around it.";
      inner.step = message ? "" : (JSON.parse(token) as string);
      if (!message && !repeats && inner.names.has(inner.step))
        return {
          problem: { ...place, message: `The attribute ${token} appears twice.`, repeated: inner.step },
        };
      inner.names.add(inner.step);
      expected = "colon";
    } else {
      onValue?.(
        open.map(({ step }) => step),
        place.line,
      );
      if (token === "{") open.push({ closer: "}", names: new Set(), step: "" });
      else if (token === "[") open.push({ closer: "]", names: new Set(), step: 0 });
      else message = scalarProblem(token, exact);
      if (open.length > maxDepth)
        return {
          problem: {
            ...place,
            message: `This JSON is nested more than ${maxDepth} levels deep.`,
            tooDeep: true,
          },
        };
      expected = token === "{" ? "name" : token === "[" ? "value" : "comma";
    }
    if (message) return { problem: { ...place, message } };
    kept.push(token);
    end = { line, column: index + written.length - lineStart + 1 };
  }
  if (open.length === 0 && kept.length > 0) return { value: parseJson(kept.join("")) };
  const missing = open.length > 0 ? `a closing “${open.at(-1)?.closer}”` : "a value";
  return { problem: { ...end, message: `It ends too early: ${missing} is missing.` } };
}
