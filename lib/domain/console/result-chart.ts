import { SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import { numberOf } from "@/lib/domain/filter/dotted-attribute";
import { stringifyJson, type Json } from "@/lib/domain/json/exact-json";
import { resultTable, type ResultTable } from "./result-table";

/** Without `sum`, it counts the rows. */
export interface ChartChoice {
  by: string;
  sum?: string;
}

export interface ChartTable extends ResultTable {
  /** The columns that hold mostly numbers. */
  numeric: string[];
}

const MAX_TUPLE_LENGTH = 20;

/** As the table, but rows such as `["Canada", 421]` get a column for each place. */
export function chartTable(rows: Json[]): ChartTable {
  const width = Array.isArray(rows[0]) ? rows[0].length : 0;
  const areTuples =
    width > 0 && width <= MAX_TUPLE_LENGTH && rows.every((row) => Array.isArray(row) && row.length === width);
  const places = Array.from({ length: width }, (_, place) => `[${place}]`);
  const table: ResultTable = areTuples
    ? { columns: places, cell: (row, column) => (row as Json[])[places.indexOf(column)] }
    : resultTable(rows);
  const numeric = table.columns.filter((column) => {
    const values = rows.map((row) => table.cell(row, column) ?? null).filter((value) => value !== null);
    return 2 * values.filter((value) => numberOf(value) !== undefined).length > values.length;
  });
  return { ...table, numeric };
}

/** Of the columns that most rows fill with plain values, the one with the fewest that both differ and repeat. */
function leastVaried(rows: Json[], { cell }: ResultTable, columns: string[]): string | undefined {
  return columns
    .flatMap((column) => {
      const values = rows
        .map((row) => cell(row, column) ?? null)
        .filter((value) => typeof value !== "object");
      const { size } = new Set(values);
      return 2 * values.length > rows.length && size > 1 && size < values.length ? { column, size } : [];
    })
    .sort((a, b) => a.size - b.size)[0]?.column;
}

/** A row of a label and a figure is a bar. Whole documents are counted by an attribute with few values. */
export function naturalChoice(rows: Json[], table: ChartTable): ChartChoice {
  const { columns, numeric } = table;
  const own = columns.filter((column) => !SYSTEM_ATTRIBUTES.includes(column));
  const by = own.find((column) => !numeric.includes(column)) ?? (own.length > 1 ? own[0] : columns[0]) ?? "";
  const sum = numeric.findLast((column) => column !== by);
  return columns.includes("_rev") ? { by: leastVaried(rows, table, own) ?? own[0] ?? by } : { by, sum };
}

export interface Sums {
  /** In the order in which the result first has each label. */
  bars: { label: Json | undefined; value: number }[];
  /** The rows with no number to add. */
  skipped: number;
}

export function sumsOf(rows: Json[], { cell }: ResultTable, by: string, sum: string): Sums {
  const bars = new Map<string, Sums["bars"][number]>();
  let skipped = 0;
  for (const row of rows) {
    const [label, value] = [cell(row, by), numberOf(cell(row, sum) ?? null)];
    const key = label === undefined ? "" : stringifyJson(label);
    if (value === undefined) skipped++;
    else bars.set(key, { label, value: value + (bars.get(key)?.value ?? 0) });
  }
  return { bars: [...bars.values()], skipped };
}
