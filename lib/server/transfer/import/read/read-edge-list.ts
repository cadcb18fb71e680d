import { MAX_COLUMNS } from "@/lib/domain/transfer/limits";
import type { Cell, FileRow, Reading } from "@/lib/domain/transfer/row";
import { refuseColumns } from "./csv-parser";
import { isHeading, judgeFirstRow } from "./find-header";
import { peek } from "./peek";
import { LINE_END, type TableTask } from "./row";
import { splitLines } from "./split-lines";
import { readTable, SAMPLED_ROWS } from "./table";

/** SNAP and NetworkX use the first sign, KONECT and Matrix Market the second. */
const COMMENT = /^[#%]+\s*/;
/** A quoted name, a comment after the values, or a word. */
const TOKEN = /"([^"]*)"(?=\s|$)|#\s.*|\S+/g;
const MOST_GUESSED_COLUMNS = 5;

/** A line's words, and the dictionary that NetworkX ends it with. */
function splitData(text: string): [words: string, data?: string] {
  const start = text.endsWith("}") ? text.search(/\s\{/) : -1;
  return start < 0 ? [text] : [text.slice(0, start), text.slice(start + 1)];
}

function cellsOf(text: string, line: number): Cell[] {
  const cells: Cell[] = [];
  const [words, data] = splitData(text);
  for (const [token, quoted] of words.matchAll(TOKEN)) {
    if (/^#\s/.test(token)) break;
    if (cells.push(quoted === undefined ? token : { value: quoted }) > MAX_COLUMNS) refuseColumns(line);
  }
  return data ? [...cells, data] : cells;
}

/** Whether a text of unknown format is an edge list. A list of first and last names has two words a line too. */
export function looksLikeEdgeList(head: string): boolean {
  const lines = head.split(LINE_END, SAMPLED_ROWS).map((line) => line.trim());
  const body = lines.filter((line) => line && !COMMENT.test(line));
  const bare = body.map((line) => splitData(line)[0]);
  const commented = COMMENT.test(lines[0] ?? "");
  if (bare.length === 0 || bare.some((line) => /[,;|]/.test(line))) return false;
  if (bare.some((line) => line.includes("\t") && (!commented || line.includes(" ")))) return false;
  const rows = bare.map((line): string[] => line.match(TOKEN) ?? []);
  const width = rows[0]!.length;
  const alike = rows.filter((row) => row.length === width);
  if (width < 2 || width > MOST_GUESSED_COLUMNS || alike.length < 0.9 * rows.length) return false;
  const sources = new Set(alike.map(([source]) => source));
  return (
    /^(from|source|src|node_?1)\S*\s+(to|target|dst|dest|node_?2)/i.test(bare[0]!) ||
    body.every((line) => line.endsWith("}")) ||
    (alike.length > 1 &&
      alike.slice(1).every((row) => /^\d+(\.0)? \d+(\.0)?$/.test(`${row[0]} ${row[1]}`))) ||
    (!bare[0]!.includes("\t") &&
      !isHeading(bare[0]!) &&
      alike.filter((row) => sources.has(row[1]!)).length >= alike.length / 4)
  );
}

/** A table whose values are split at any run of spaces and tabs. It has no header unless it clearly shows one. */
export async function readEdgeList(
  text: AsyncIterable<string>,
  options: Reading["options"],
  task: TableTask,
): Promise<Reading> {
  let lastComment = "";
  let begun = false;
  let sizeLineFollows = false;
  function rowOf(text: string, line: number): FileRow | undefined {
    if (line <= (options.skipLines ?? 0)) return undefined;
    if (COMMENT.test(text)) {
      task.note("Its comment lines were left out.");
      sizeLineFollows ||= text.startsWith("%%MatrixMarket");
      if (!begun) lastComment = text.replace(COMMENT, "");
      return undefined;
    }
    if (sizeLineFollows) {
      sizeLineFollows = false;
      task.note(`Line ${line} gives the size of the matrix, and was left out.`);
      return undefined;
    }
    begun = true;
    if (/\s#\s/.test(text)) task.note("The comments after its values were left out.");
    return { line, text, cells: cellsOf(text, line) };
  }
  const [chunks, rows] = await peek(splitLines(text, rowOf), SAMPLED_ROWS);
  const head = chunks.flat().slice(0, SAMPLED_ROWS);
  const isOpen = !options.headers && options.skipLines === undefined;
  const headerless = isOpen && head[0] && judgeFirstRow(head[0], head) !== "header";
  // SNAP names the columns in its last comment.
  const tabbed = lastComment.includes("\t");
  const names = lastComment.split(tabbed ? /\s*\t\s*/ : /\s+/);
  const named = names.length === head[0]?.cells?.length && (tabbed || names.slice(0, 2).every(isHeading));
  if (headerless && !named) task.note("It has no header, so its columns are numbered.");
  const headers = headerless ? (named ? names : []) : options.headers;
  const { sample, ...table } = await readTable(rows, { decimal: ".", ...options, headers }, task);
  return table;
}
