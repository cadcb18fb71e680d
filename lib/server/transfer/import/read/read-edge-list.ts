import { MAX_COLUMNS } from "@/lib/domain/transfer/limits";
import type { Cell, FileRow, Reading } from "@/lib/domain/transfer/row";
import { refuseColumns } from "./csv-parser";
import { withEdgeData } from "./edge-data";
import { isHeading, isNumber, judgeFirstRow } from "./find-header";
import { peek } from "./peek";
import { LINE_END, textOf, type TableTask } from "./row";
import { quoted } from "./row-error";
import { splitLines } from "./split-lines";
import { readTable, SAMPLED_ROWS } from "./table";

/** SNAP and NetworkX use the first sign, KONECT and Matrix Market the second. */
const COMMENT = /^[#%]+\s*/;
/** A quoted name, or a word. */
const TOKEN = /"([^"]*)"(?=\s|$)|\S+/g;
/** A quoted name, or the start of a dictionary or comment after the values. */
const AFTER_VALUES = /"[^"]*"(?=\s|$)|\s(\{|[#%](?=\s|$))/g;
const TITLE_WORD = /\b(graph|network|edges|edge ?list|links|dataset)\b|:$/i;
const MOST_GUESSED_COLUMNS = 5;

/** A line's words, the dictionary that NetworkX ends it with, and whether a comment follows them. */
function partsOf(text: string): { words: string; data?: string; hasComment?: boolean } {
  for (const { 1: sign, index } of /\s[{#%]/.test(text) ? text.matchAll(AFTER_VALUES) : []) {
    if (!sign) continue;
    const words = text.slice(0, index).trimEnd();
    if (sign !== "{") return { words, hasComment: true };
    const end = text.endsWith("}") ? text.length : text.lastIndexOf("} #") + 1;
    if (end <= index) break;
    return { words, data: text.slice(index + 1, end), hasComment: end < text.length };
  }
  return { words: text };
}

function cellsOf(words: string, line: number): Cell[] {
  const cells: Cell[] = [];
  for (const [token, name] of words.matchAll(TOKEN))
    if (cells.push(name === undefined ? token : { value: name }) > MAX_COLUMNS) refuseColumns(line);
  return cells;
}

const linksNumbers = ([from, to]: string[]): boolean => /^\d+(\.0)? \d+(\.0)?$/.test(`${from} ${to}`);

/** "Karate club" above pairs of numbers names the file, where "user item" names its columns. */
function isTitle([first = [], ...below]: string[][]): boolean {
  const text = first.join(" ");
  if (
    below.length === 0 ||
    first.slice(0, 2).filter(isHeading).length > Number(first.length > 2) ||
    linksNumbers(first)
  )
    return false;
  if (!below.every(linksNumbers))
    return TITLE_WORD.test(text) && !below.some((row) => row.some((word) => first.includes(word)));
  return TITLE_WORD.test(text) || /^\p{Lu}\p{Ll}+( \p{Ll}+)+$/u.test(text);
}

/** Whether a text of unknown format is an edge list. A list of first and last names has two words a line too. */
export function looksLikeEdgeList(head: string): boolean {
  const lines = head.split(LINE_END, SAMPLED_ROWS).map((line) => line.trim());
  const body = lines.filter((line) => line && !COMMENT.test(line)).map(partsOf);
  const commented = COMMENT.test(lines[0] ?? "");
  const tokens = body.map(({ words }): string[] => words.match(TOKEN) ?? []);
  // Without such a word, the line may head one column of telephone numbers.
  const start = Number(isTitle(tokens) && TITLE_WORD.test(body[0]!.words));
  const [bare, rows] = [body.slice(start).map(({ words }) => words), tokens.slice(start)];
  if (bare.length === 0 || bare.some((line) => /[,;|]/.test(line))) return false;
  if (bare.some((line) => line.includes("\t") && (!commented || line.includes(" ")))) return false;
  const width = rows[0]!.length;
  const namesEnds = /^(from|source|src|node_?1)\S*\s+(to|target|dst|dest|node_?2)/i.test(bare[0]!);
  const mayBeRagged = commented || namesEnds || start > 0 || linksNumbers(rows[0]!);
  const isWeighted = (row: string[]): boolean =>
    row.length >= 2 && row.length <= MOST_GUESSED_COLUMNS && row.slice(2).every(isNumber);
  const alike = rows.filter((row) => row.length === width || (mayBeRagged && isWeighted(row)));
  if (width < 2 || width > MOST_GUESSED_COLUMNS || alike.length < 0.9 * rows.length) return false;
  const sources = new Set(alike.map(([source]) => source));
  return (
    namesEnds ||
    body.every(({ data }) => data) ||
    (alike.length > 1 && alike.slice(1).every(linksNumbers)) ||
    (!bare[0]!.includes("\t") &&
      !isHeading(bare[0]!) &&
      alike.filter((row) => sources.has(row[1]!)).length >= alike.length / 4)
  );
}

async function* without(title: FileRow, input: AsyncIterable<FileRow[]>): AsyncGenerator<FileRow[]> {
  for await (const rows of input) yield rows.filter((row) => row !== title);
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
    const { words, hasComment } = partsOf(text);
    if (hasComment) task.note("The comments after its values were left out.");
    return { line, text, cells: cellsOf(words, line) };
  }
  const [chunks, all] = await peek(splitLines(text, rowOf), SAMPLED_ROWS);
  const head = chunks.flat().slice(0, SAMPLED_ROWS);
  const isOpen = !options.headers && options.skipLines === undefined;
  const title = isOpen && isTitle(head.map(({ cells = [] }) => cells.map(textOf))) && head.shift();
  if (title) task.note(`Line ${title.line}, ${quoted(title.text)}, was taken as a title, and left out.`);
  const rows = title ? without(title, all) : all;
  const headerless = isOpen && head[0] && judgeFirstRow(head[0], head) !== "header";
  // SNAP names the columns in its last comment.
  const tabbed = lastComment.includes("\t");
  const names = lastComment.split(tabbed ? /\s*\t\s*/ : /\s+/);
  const named = names.length === head[0]?.cells?.length && (tabbed || names.slice(0, 2).every(isHeading));
  if (headerless && !named) task.note("It has no header, so its columns are numbered.");
  const headers = headerless ? (named ? names : []) : options.headers;
  const { sample, ...table } = await readTable(rows, { decimal: ".", ...options, headers }, task);
  return withEdgeData(table, (line) => partsOf(line).data, task.note);
}
