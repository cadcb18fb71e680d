import type { FileRow } from "@/lib/domain/transfer/row";
import { jsonRow } from "./json-row";
import { refuseBrokenJson, refuseLongRow } from "./row";

const [LF, CR, SPACE, QUOTE, COMMA, BACKSLASH] = [10, 13, 32, 34, 44, 92];
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [91, 93, 123, 125];

/**
 * The items of one array, or objects that follow each other, however they are laid out. It only finds where
 * each ends and leaves the parsing to the built-in parser, so that one bad item does not spoil the others.
 */
export async function* readJsonValues(text: AsyncIterable<string>): AsyncGenerator<FileRow[]> {
  let array: "none" | "open" | "closed" | undefined;
  let [line, rowLine, depth, previous] = [1, 1, 0, 0];
  let [inRow, inString, escaped] = [false, false, false];
  let rest = "";

  for await (const chunk of text) {
    const rows: FileRow[] = [];
    let start = 0;
    const endRow = (end: number): void => {
      refuseLongRow(rest.length + end - start, rowLine);
      rows.push(jsonRow((rest + chunk.slice(start, end)).trimEnd(), rowLine, line === rowLine));
      [inRow, rest] = [false, ""];
    };
    for (let at = 0; at < chunk.length; at++) {
      const code = chunk.charCodeAt(at);
      if (inString) {
        if (code === LF || code === CR) refuseBrokenJson(line, "a quote is not closed");
        inString = escaped || code !== QUOTE;
        escaped = !escaped && code === BACKSLASH;
        continue;
      }
      if (code === CR || (code === LF && previous !== CR)) line++;
      previous = code;
      if (code <= SPACE) continue;
      if (array === undefined) {
        array = code === OPEN_ARRAY ? "open" : "none";
        if (array === "open") continue;
      }
      if (array === "closed") refuseBrokenJson(line, "something follows the end of the array");
      if (depth === 0 && (code === COMMA || (code === CLOSE_ARRAY && array === "open"))) {
        if (inRow) endRow(at);
        if (code === CLOSE_ARRAY) array = "closed";
        continue;
      }
      if (!inRow) [inRow, start, rowLine] = [true, at, line];
      if (code === QUOTE) inString = true;
      else if (code === OPEN_OBJECT || code === OPEN_ARRAY) depth++;
      else if (code === CLOSE_OBJECT || code === CLOSE_ARRAY) {
        if (--depth < 0) refuseBrokenJson(line, `“${chunk[at]}” closes nothing`);
        if (depth === 0) endRow(at + 1);
      }
    }
    if (inRow) rest += chunk.slice(start);
    yield rows;
    refuseLongRow(rest.length, rowLine);
  }
  if (inRow) refuseBrokenJson(rowLine, "the file ends before the row that starts there does");
  if (array === "open") refuseBrokenJson(line, "the file ends before the array does");
}
