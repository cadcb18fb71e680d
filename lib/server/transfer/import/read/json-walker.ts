import { refuseBrokenJson, refuseLongRow } from "./row";

/** The names that lead to a value. An array's items have the name "". */
type Path = readonly string[];

export interface JsonPart {
  path: Path;
  line: number;
  /** Of a value that is skipped, only the start. Of one that is entered, its bracket. */
  text: string;
  use: Use;
}

type Use = "enter" | "keep" | "skip";
type Expected = "value" | "name" | ":" | "," | "nothing";

const SKIPPED_LENGTH = 100;
const [LF, CR, SPACE, QUOTE, COMMA, BACKSLASH] = [10, 13, 32, 34, 44, 92];
const opens = (code: number): boolean => code === 91 || code === 123;
const closes = (code: number): boolean => code === 93 || code === 125;

/**
 * Walks through one large JSON value as its text comes. It enters the objects and arrays that `useOf` says, and
 * hands over the text of what is in them, which it leaves to the built-in parser.
 */
export class JsonWalker {
  private line = 1;
  private previous = 0;
  private expected: Expected = "value";
  private readonly brackets: string[] = [];
  private readonly path: string[] = [];
  private mayClose = false;
  /** The name or value that is being passed. */
  private token?: JsonPart & { isName: boolean; depth: number; inString: boolean; escaped: boolean };

  constructor(private readonly useOf: (path: Path, first: string) => Use) {}

  get isComplete(): boolean {
    return this.expected === "nothing";
  }

  /** Adds the parts that `chunk` completes to `parts`. */
  push(chunk: string, parts: JsonPart[] = []): JsonPart[] {
    for (let at = 0; at < chunk.length;) {
      if (this.token) at = this.passToken(chunk, at, parts);
      else if (this.takeSign(chunk[at]!, parts)) at++;
    }
    return parts;
  }

  end(): void {
    if (!this.isComplete) refuseBrokenJson(this.token?.line ?? this.line, "the file ends too early");
  }

  private countLine(code: number): void {
    if (code === CR || (code === LF && this.previous !== CR)) this.line++;
    this.previous = code;
  }

  /** Returns false for a sign that starts a token. */
  private takeSign(sign: string, parts: JsonPart[]): boolean {
    const code = sign.charCodeAt(0);
    this.countLine(code);
    if (code <= SPACE) return true;
    const { expected, brackets, path, line, mayClose } = this;
    const inArray = brackets.at(-1) === "[";
    this.mayClose = false;
    if (expected === "nothing") refuseBrokenJson(line, "something follows the end of the graph");
    if (mayClose && sign === (inArray ? "]" : "}")) {
      brackets.pop();
      path.pop();
      this.endValue();
    } else if (expected === "," || expected === ":") {
      if (sign !== expected) refuseBrokenJson(line, `“${expected}” should stand before “${sign}”`);
      this.expected = sign === "," && !inArray ? "name" : "value";
      // Hand-written files often have a comma after the last item.
      this.mayClose = sign === ",";
    } else {
      const isName = expected === "name";
      if (isName ? code !== QUOTE : closes(code) || code === COMMA) {
        refuseBrokenJson(
          line,
          `“${sign}” stands where a ${isName ? "name in double quotes" : "value"} should`,
        );
      }
      const wanted = isName ? "keep" : this.useOf(path, sign);
      const use = wanted === "enter" && !opens(code) ? "skip" : wanted;
      const part = { path: [...path], line, text: "", use };
      if (use !== "enter") {
        this.token = { ...part, isName, depth: 0, inString: false, escaped: false };
        return false;
      }
      parts.push({ ...part, text: sign });
      brackets.push(sign);
      path.push("");
      [this.expected, this.mayClose] = [sign === "[" ? "value" : "name", true];
    }
    return true;
  }

  /** Returns where the token ends, or the chunk does. */
  private passToken(chunk: string, start: number, parts: JsonPart[]): number {
    const token = this.token!;
    let { depth, inString, escaped } = token;
    let [at, ended] = [start, false];
    for (; at < chunk.length && !ended; at++) {
      const code = chunk.charCodeAt(at);
      if (inString) {
        if (code === LF || code === CR) refuseBrokenJson(this.line, "a quote is not closed");
        inString = escaped || code !== QUOTE;
        escaped = !escaped && code === BACKSLASH;
        ended = !inString && depth === 0;
      } else if (depth === 0 && (code <= SPACE || code === COMMA || closes(code))) {
        ended = true;
        break;
      } else {
        this.countLine(code);
        if (code === QUOTE) inString = true;
        else if (opens(code)) depth++;
        else if (closes(code)) ended = --depth === 0;
      }
    }
    Object.assign(token, { depth, inString, escaped });
    token.text += chunk.slice(start, at);
    if (token.use === "skip") token.text = token.text.slice(0, SKIPPED_LENGTH);
    refuseLongRow(token.text.length, token.line);
    if (!ended) return at;
    this.token = undefined;
    if (token.isName) [this.path[this.path.length - 1], this.expected] = [nameOf(token), ":"];
    else {
      parts.push(token);
      this.endValue();
    }
    return at;
  }

  private endValue(): void {
    [this.expected, this.mayClose] = [this.brackets.length > 0 ? "," : "nothing", true];
  }
}

function nameOf({ text, line }: JsonPart): string {
  try {
    return JSON.parse(text) as string;
  } catch {
    return refuseBrokenJson(line, "a name is not valid JSON");
  }
}
