import { getAttribute, isJsonObject, type Json } from "@/lib/domain/json/exact-json";

const FIRST = ["_key", "_from", "_to"];
const LAST = ["_id", "_rev"];

export interface ResultTable {
  columns: string[];
  cell: (row: Json, column: string) => Json | undefined;
}

function rankOf(name: string): number {
  return FIRST.includes(name) ? FIRST.indexOf(name) - FIRST.length : LAST.indexOf(name) + 1;
}

/** A column for each attribute where the rows are objects (or null); else the one column "value". */
export function resultTable(rows: Json[]): ResultTable {
  const names = new Set<string>();
  if (rows.every((row) => row === null || isJsonObject(row))) {
    for (const row of rows) for (const name of Object.keys(row ?? {})) names.add(name);
  }
  if (names.size === 0) return { columns: ["value"], cell: (row) => row };
  return {
    columns: [...names].sort((a, b) => rankOf(a) - rankOf(b)),
    cell: (row, column) => (isJsonObject(row) ? getAttribute(row, column) : row),
  };
}
