import { refuse } from "@/lib/domain/failure/failure";
import { MAX_COLUMNS } from "@/lib/domain/transfer/limits";
import type { Cell, FileRow, Reading } from "@/lib/domain/transfer/row";
import { refuseColumns } from "./csv-parser";
import { exportedRows, isExportedGraph } from "./exported-workbook";
import { columnIndex, fillAcross, fillDown, readMergedRanges, type Range } from "./merged-cells";
import { refuseLongRow, textOf, type TableTask } from "./row";
import type { Source } from "./source";
import { readTable } from "./table";
import { parsePart, readWorkbook, unescapeCell, type Sheet, type Workbook } from "./workbook";

const DAY_MS = 86_400_000;

function numberCell(number: number, styleIndex: number, { styles, startsIn1904 }: Workbook): Cell {
  const style = styles[styleIndex];
  if (typeof style === "object" && Number.isSafeInteger(number) && number >= 0) {
    return { value: String(number).padStart(style.digits, "0") };
  }
  // Excel counts a 29 February 1900 that never was.
  const epoch = startsIn1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, number < 60 ? 31 : 30);
  const date = new Date(epoch + Math.round((number * DAY_MS) / 1000) * 1000);
  if ((style !== "date" && style !== "time") || Number.isNaN(date.getTime())) return { value: number };
  const [day, time] = date.toISOString().slice(0, -5).split("T") as [string, string];
  return { value: style === "time" && number < 1 ? time : time === "00:00:00" ? day : `${day}T${time}` };
}

function cellOf({ t: type = "n", s: style }: Record<string, string>, text: string, workbook: Workbook): Cell {
  const isJson = workbook.styles[Number(style ?? 0)] === "json";
  if (type === "s") return { value: workbook.strings[Number(text)] ?? "", isJson };
  if (type === "b") return { value: text === "1" };
  if (type === "n" && Number.isFinite(Number(text)))
    return numberCell(Number(text), Number(style ?? 0), workbook);
  return { value: unescapeCell(text), isJson };
}

/** Undefined for an empty cell. */
function contentOf(
  cell: Record<string, string>,
  text: string | undefined,
  isFormula: boolean,
  workbook: Workbook,
): Cell | undefined {
  if (cell.t === "e") return { value: text ?? "", fault: `Cell ${cell.r} holds the error ${text}.` };
  if (text !== undefined) return cellOf(cell, text, workbook);
  if (isFormula && cell.t !== "str") {
    return {
      value: "",
      fault: `The formula in cell ${cell.r} has no result yet: open the workbook and save it again.`,
    };
  }
  return workbook.styles[Number(cell.s ?? 0)] === "json" ? { value: "", isJson: true } : undefined;
}

async function* readSheet(
  part: Source,
  workbook: Workbook,
  skipped = 0,
  ranges: Range[] = [],
): AsyncGenerator<FileRow[]> {
  const rows: FileRow[] = [];
  let cells: Cell[] = [];
  let cell: Record<string, string> = {};
  let text: string | undefined;
  const fill = fillDown(ranges);
  let [line, column, length, isFormula] = [0, -1, 0, false];
  yield* parsePart(
    part,
    {
      open(name, attributes) {
        if (name === "row") [line, column, length, cells] = [Number(attributes.r ?? line + 1), -1, 0, []];
        if (name !== "c") return;
        column = attributes.r ? columnIndex(attributes.r) : column + 1;
        [cell, text, isFormula] = [attributes, undefined, false];
      },
      close(name, inner) {
        if ((name === "v" && inner !== "") || name === "t") text = (text ?? "") + inner;
        isFormula ||= name === "f";
        const content = name === "c" && contentOf(cell, text, isFormula, workbook);
        if (content) {
          if (column >= MAX_COLUMNS) refuseColumns(line);
          while (cells.length < column) cells.push("");
          cells[column] = content;
          refuseLongRow((length += textOf(content).length), line);
        }
        if (name !== "row") return;
        fill(cells, line);
        if (line > skipped) rows.push({ line, text: cells.map(textOf).join("\t"), cells });
      },
    },
    rows,
  );
}

export async function readXlsx(
  files: Source[],
  options: Reading["options"],
  task: TableTask,
): Promise<Reading> {
  const { note } = task;
  const workbook = await readWorkbook(files);
  const namesOf = (list: Sheet[]): string[] => list.map(({ name }) => name);
  const all = [...workbook.sheets, ...workbook.hidden];
  const sheets = namesOf(all);

  async function read({ name, part }: Sheet): Promise<Reading> {
    const ranges = await readMergedRanges(part);
    if (ranges.length > 0) note("A merged cell's value went to each row and column that it covers.");
    const rows = readSheet(part, workbook, options.skipLines, ranges);
    const { sample, ...table } = await readTable(rows, { ...options, sheet: name }, task, (body, width) =>
      fillAcross(body, ranges, width),
    );
    return { ...table, sheets };
  }

  if (options.sheet !== undefined) {
    const missing = `The workbook has no sheet “${options.sheet}”. It has: ${sheets.join(", ")}.`;
    return read(
      all.find(({ name }) => name === options.sheet) ?? refuse("not-found", missing, { field: "sheet" }),
    );
  }
  const isPlain = !options.headers && !options.skipLines;
  if (all.length > 1 && isPlain && (await isExportedGraph(all, ({ part }) => readSheet(part, workbook)))) {
    return { options, sheets, holds: "graph", rows: exportedRows(all, read, note) };
  }
  if (all.length > 1) note(`Of its sheets (${sheets.join(", ")}), only the first was read.`);
  return read(all[0]!);
}
