import { SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import { refuse } from "@/lib/domain/failure/failure";
import { countOf } from "@/lib/domain/text/format";
import type { Cell, FileRow, Reading } from "@/lib/domain/transfer/row";
import { findFirstRow, isNumber, judgeFirstRow, usualWidth } from "./find-header";
import { peek } from "./peek";
import { readTypedTable } from "./read-typed-table";
import { loosely, textOf, type Note, type TableTask } from "./row";
import { parseTypedHeader, type TypedHeader } from "./typed-header";

export const SAMPLED_ROWS = 200;
/** White space, and the marks of no width that copying and joining files leave behind. */
const PADDING = /^[\s\u200b-\u200f\u2060]+|[\s\u200b-\u200f\u2060]+$/g;

const TOTAL = /^((grand |sub)?totals?|sum|summe|gesamt):?$/i;

// A last line with only Ctrl-Z is how DOS programs end a file.
const isBlank = ({ cells }: FileRow): boolean =>
  cells?.every((cell) => cell === "" || cell === "\x1a") ?? false;

function columnNames(texts: string[], note: Note): string[] {
  const taken = new Set<string>();
  return texts.map((text, index) => {
    const wanted = SYSTEM_ATTRIBUTES.includes(text.toLowerCase())
      ? text.toLowerCase()
      : text || `column ${index + 1}`;
    let name = wanted;
    for (let copy = 2; taken.has(name); copy++) name = `${wanted} ${copy}`;
    if (name !== wanted) note(`Two columns are named “${wanted}”; the later one became “${name}”.`);
    taken.add(name);
    return name;
  });
}

/** The header, if there is one, and the first line that holds a row. */
function locateTable(
  head: FileRow[],
  { headers, skipLines }: Reading["options"],
  { note, named = [] }: TableTask,
): { header?: FileRow; firstLine: number } {
  const wanted = new Set(named.map(loosely));
  const isNamed = ({ cells = [] }: FileRow): boolean =>
    cells.some((cell) => wanted.has(loosely(textOf(cell))));
  const first = headers ? undefined : skipLines === undefined ? findFirstRow(head, isNamed) : head[0];
  if (!first) return { firstLine: 0 };
  const { line, fault } = first;
  if (fault) refuse("invalid", `The header, at line ${line}, cannot be read. ${fault}`);
  const verdict = isNamed(first) ? "header" : judgeFirstRow(first, head);
  if (verdict === "data" && skipLines === undefined) {
    const above = first === head[0] ? "" : " The lines above it were left out.";
    note(
      `Line ${line} looks like data, so it was read as a row, and the columns are numbered.${above} If it is the header, choose it as Header row, or give ${line > 1 ? `--skip-lines ${line - 1}` : "--header true"}.`,
    );
    return { firstLine: line };
  }
  if (first !== head[0]) note(`Line ${line} is its header; the lines above were left out.`);
  if (verdict === "data") note(`Line ${line} looks like data, but was taken as the header.`);
  else if (verdict === "doubtful" && skipLines === undefined)
    note(
      `Line ${line} was taken as the header, but may be data. If it is, set Header row to None, or give --header false.`,
    );
  else if (first.cells!.some((cell) => /^-?\d[\d.,]*$/.test(textOf(cell))))
    note(`Line ${line} holds numbers, but was taken as the header.`);
  return { header: first, firstLine: line + 1 };
}

/** A mapping that names a column with its type, as `year:int`, was written for the header as it stands. */
function typedHeaderOf(
  texts: string[],
  { typedHeader }: Reading["options"],
  { note, named = [] }: TableTask,
): TypedHeader | undefined {
  const header = typedHeader === false ? undefined : parseTypedHeader(texts);
  const wanted = named.map(loosely);
  const raw =
    header &&
    texts.find((text, index) => text !== header.columns[index]!.name && wanted.includes(loosely(text)));
  if (!raw) return header;
  note(`Its header was taken as plain names, since the column “${raw}” is asked for by that name.`);
  return undefined;
}

function widthOf(sample: FileRow[], format: Reading["options"]["format"]): number {
  const widest = (rows: FileRow[]): number => Math.max(0, ...rows.map(({ cells = [] }) => cells.length));
  // A workbook leaves out the empty cells at the end of a row.
  if (format === "xlsx") return widest(sample);
  if (format !== "edgelist") return usualWidth(sample);
  // Only some edges may have a weight or a time. A further word is more likely part of a name.
  const weighted = sample.filter(({ cells = [] }) => cells.slice(2).map(textOf).every(isNumber));
  return Math.max(usualWidth(sample), widest(weighted));
}

/** Finds the header among rows of cells, and checks the rows below against it. `spread` fills a workbook's merged cells. */
export async function readTable(
  input: AsyncIterable<FileRow[]>,
  options: Reading["options"],
  task: TableTask,
  spread?: (rows: AsyncIterable<FileRow[]>, width: number) => AsyncIterable<FileRow[]>,
): Promise<Reading & { sample: FileRow[] }> {
  const { note } = task;
  async function* withoutBlanks(): AsyncGenerator<FileRow[]> {
    for await (const rows of input) yield rows.filter((row) => !isBlank(row));
  }
  const [chunks, all] = await peek(withoutBlanks(), SAMPLED_ROWS);
  const head = chunks.flat().slice(0, SAMPLED_ROWS);
  const { header, firstLine } = locateTable(head, options, task);

  const sample = head.filter(({ line }) => line >= firstLine);
  const width = widthOf(sample, options.format);
  const isEdgeList = options.format === "edgelist";
  const given: Cell[] = header?.cells ?? options.headers ?? [];
  const unnamed = isEdgeList || given.length === 0 ? Math.max(0, width - given.length) : 0;
  const names = [...given, ...Array<Cell>(unnamed).fill("")];
  const texts = names.map((cell) => textOf(cell).replace(PADDING, ""));
  const typed = typedHeaderOf(texts, options, task);
  const columns = typed ? texts : columnNames(texts, note);
  // A separator at the end of the header adds no column that rows must have.
  const named = names.findLastIndex((cell) => textOf(cell) !== "") + 1;
  const needed = isEdgeList ? Math.min(named, 2) : named;
  const headerText = header && columns.length > 1 ? header.text : undefined;

  let totalSeen = false;
  function checked(row: FileRow): FileRow {
    const { line, text, cells } = row;
    if (text.length - 1 <= (headerText?.length ?? -2) && text.replace(/^\uFEFF/, "") === headerText) {
      return { line, text, fault: "The row repeats the header." };
    }
    if (!totalSeen && cells && TOTAL.test(textOf(cells[0]))) {
      totalSeen = true;
      note(`Line ${line} looks like a row of totals, but was read like any other.`);
    }
    if (!cells || cells.length === columns.length || options.ignoreMissing) return row;
    const spills = cells.slice(columns.length).some((cell) => cell !== "");
    if (!spills && (cells.length >= needed || options.format === "xlsx")) return row;
    const fault = `The row has ${countOf(cells.length, "value")}, but the ${header ? "header" : "table"} has ${countOf(columns.length, "column")}.`;
    return { line, text, fault, field: "ignoreMissing" };
  }
  async function* body(): AsyncGenerator<FileRow[]> {
    for await (const rows of all) yield rows.filter(({ line }) => line >= firstLine).map(checked);
  }
  const rows = spread ? spread(body(), columns.length) : body();
  return {
    options: header
      ? { ...options, typedHeader: typed ? true : undefined, skipLines: header.line - 1 }
      : { ...options, headers: options.headers ?? (firstLine > 0 ? [] : undefined) },
    ...(typed ? { ...readTypedTable(typed, rows, options, note), sample: [] } : { columns, rows, sample }),
  };
}
