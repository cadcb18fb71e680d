import { SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import { groupBy } from "@/lib/domain/collections/group-by";
import { refuse } from "@/lib/domain/failure/failure";
import { countOf } from "@/lib/domain/text/format";
import type { Cell, FileRow, Reading } from "@/lib/domain/transfer/row";
import { peek } from "./peek";
import { textOf, type Note } from "./row";

const SAMPLED_ROWS = 200;
const MOST_TITLE_ROWS = 12;
/** White space, and the marks of no width that copying and joining files leave behind. */
const PADDING = /^[\s\u200b-\u200f\u2060]+|[\s\u200b-\u200f\u2060]+$/g;

const TOTAL = /^((grand |sub)?totals?|sum|summe|gesamt):?$/i;

const filled = ({ cells = [] }: FileRow): Cell[] => cells.filter((cell) => textOf(cell) !== "");
// A last line with only Ctrl-Z is how DOS programs end a file.
const isBlank = ({ cells }: FileRow): boolean =>
  cells?.every((cell) => cell === "" || cell === "\x1a") ?? false;
const isNumber = (cell: Cell): boolean => /^-?\d[\d.,]*$/.test(textOf(cell));

export function usualWidth(rows: FileRow[]): number {
  const widths = [...groupBy(rows, ({ cells }) => cells?.length ?? 0)].filter(([width]) => width > 0);
  return widths.sort(([a, as], [b, bs]) => bs.length - as.length || b - a)[0]?.[0] ?? 0;
}

/** The first row, unless lines that cannot be a header stand above one that looks like it. */
function findHeader(rows: FileRow[]): FileRow | undefined {
  const width = usualWidth(rows.map((row) => ({ ...row, cells: filled(row) })));
  const isTitle = (row: FileRow, index: number): boolean => {
    const setApart = (rows[index + 1]?.line ?? 0) > row.line + 1;
    // A header may leave the first column unnamed, as pandas and R do.
    if (filled(row).length === 1 && width > 1) return textOf(row.cells?.[0]) !== "" || width > 2;
    // Headings that each span several columns.
    const spans =
      filled(row).length <= width / 2 && rows[index + 1] && filled(rows[index + 1]!).length === width;
    return filled(row).length < width && (spans || setApart || row.text.startsWith("#"));
  };
  const header = rows.slice(0, MOST_TITLE_ROWS).find((row, index) => !isTitle(row, index));
  return header && !filled(header).some(isNumber) ? header : rows[0];
}

function columnNames(cells: Cell[], note: Note): string[] {
  const taken = new Set<string>();
  return cells.map((cell, index) => {
    const text = textOf(cell).replace(PADDING, "");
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

/** Finds the header among rows of cells, and checks the rows below against it. */
export async function readTable(
  input: AsyncIterable<FileRow[]>,
  options: Reading["options"],
  note: Note,
): Promise<Reading & { sample: FileRow[] }> {
  async function* withoutBlanks(): AsyncGenerator<FileRow[]> {
    for await (const rows of input) yield rows.filter((row) => !isBlank(row));
  }
  const [chunks, all] = await peek(withoutBlanks(), SAMPLED_ROWS);
  const head = chunks.flat().slice(0, SAMPLED_ROWS);
  const header = options.headers ? undefined : options.skipLines === undefined ? findHeader(head) : head[0];
  if (header?.fault) refuse("invalid", `The header, at line ${header.line}, cannot be read. ${header.fault}`);
  if (header && header !== head[0]) note(`Line ${header.line} is its header; the lines above were left out.`);
  if (header && filled(header).some(isNumber))
    note(`Line ${header.line} holds numbers, but was taken as the header.`);

  const names =
    header?.cells ?? (options.headers?.length ? options.headers : Array(usualWidth(head)).fill(""));
  const columns = columnNames(names, note);
  // A separator at the end of the header adds no column that rows must have.
  const needed = names.findLastIndex((cell) => textOf(cell) !== "") + 1;
  const [firstLine, headerText] = [header?.line ?? 0, header && columns.length > 1 ? header.text : undefined];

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
    // A workbook leaves out the empty cells at the end of a row.
    if (!spills && (cells.length >= needed || options.format === "xlsx")) return row;
    const fault = `The row has ${countOf(cells.length, "value")}, but the header has ${countOf(columns.length, "column")}.`;
    return { line, text, fault, field: "ignoreMissing" };
  }
  async function* body(): AsyncGenerator<FileRow[]> {
    for await (const rows of all) yield rows.filter(({ line }) => line > firstLine).map(checked);
  }
  return {
    options: { ...options, skipLines: header ? header.line - 1 : options.skipLines },
    columns,
    rows: body(),
    sample: head.filter(({ line }) => line > firstLine),
  };
}
