import { refuse } from "@/lib/domain/failure/failure";
import { MAX_COLUMNS } from "@/lib/domain/transfer/limits";
import type { Cell, FileRow, Reading } from "@/lib/domain/transfer/row";
import { refuseColumns } from "./csv-parser";
import { refuseLongRow, textOf, type TableTask } from "./row";
import type { Source } from "./source";
import { readTable } from "./table";
import { parsePart, readWorkbook, unescapeCell, type Workbook } from "./workbook";

const DAY_MS = 86_400_000;

function columnIndex(reference: string): number {
  const letters = /^[A-Z]*/.exec(reference)![0];
  return [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function numberCell(number: number, styleIndex: number, { styles, startsIn1904 }: Workbook): Cell {
  const style = styles[styleIndex];
  if (typeof style === "object" && Number.isSafeInteger(number) && number >= 0) {
    return { value: String(number).padStart(style.digits, "0") };
  }
  // Excel counts a 29 February 1900 that never was.
  const epoch = startsIn1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, number < 60 ? 31 : 30);
  const date = new Date(epoch + Math.round((number * DAY_MS) / 1000) * 1000);
  if (typeof style !== "string" || Number.isNaN(date.getTime())) return { value: number };
  const [day, time] = date.toISOString().slice(0, -5).split("T") as [string, string];
  return { value: style === "time" && number < 1 ? time : time === "00:00:00" ? day : `${day}T${time}` };
}

function cellOf({ t: type = "n", s: style }: Record<string, string>, text: string, workbook: Workbook): Cell {
  if (type === "s") return { value: workbook.strings[Number(text)] ?? "" };
  if (type === "b") return { value: text === "1" };
  if (type === "n" && Number.isFinite(Number(text)))
    return numberCell(Number(text), Number(style ?? 0), workbook);
  return { value: unescapeCell(text) };
}

async function* readSheet(part: Source, workbook: Workbook, skipped: number): AsyncGenerator<FileRow[]> {
  const rows: FileRow[] = [];
  let cells: Cell[] = [];
  let cell: Record<string, string> = {};
  let text: string | undefined;
  let fault: string | undefined;
  let [line, column, length, isFormula] = [0, -1, 0, false];
  yield* parsePart(
    part,
    {
      open(name, attributes) {
        if (name === "row")
          [line, column, length, cells, fault] = [Number(attributes.r ?? line + 1), -1, 0, [], undefined];
        if (name !== "c") return;
        column = attributes.r ? columnIndex(attributes.r) : column + 1;
        [cell, text, isFormula] = [attributes, undefined, false];
      },
      close(name, inner) {
        if ((name === "v" && inner !== "") || name === "t") text = (text ?? "") + inner;
        isFormula ||= name === "f";
        if (name === "c" && cell.t === "e") fault = `Cell ${cell.r} holds the error ${text}.`;
        if (name === "c" && isFormula && text === undefined && cell.t !== "str") {
          fault = `The formula in cell ${cell.r} has no result yet: open the workbook and save it again.`;
        }
        if (name === "c" && text !== undefined) {
          if (column >= MAX_COLUMNS) refuseColumns(line);
          while (cells.length < column) cells.push("");
          cells[column] = cellOf(cell, text, workbook);
          refuseLongRow((length += textOf(cells[column]).length), line);
        }
        if (name !== "row" || line <= skipped) return;
        const shown = cells.map(textOf).join("\t");
        rows.push(fault ? { line, text: shown, fault } : { line, text: shown, cells });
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
  const sheets = workbook.sheets.map(({ name }) => name);
  const sheet =
    workbook.sheets.find(({ name }) => name === (options.sheet ?? name)) ??
    refuse("not-found", `The workbook has no sheet “${options.sheet}”. It has: ${sheets.join(", ")}.`, {
      field: "sheet",
    });
  if (sheets.length > 1 && !options.sheet)
    note(`Of its sheets (${sheets.join(", ")}), only the first was read.`);
  const chosen = { ...options, sheet: sheet.name };
  const { sample, ...table } = await readTable(
    readSheet(sheet.part, workbook, options.skipLines ?? 0),
    chosen,
    task,
  );
  return { ...table, sheets };
}
