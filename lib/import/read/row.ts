import type { JsonObject } from "@/lib/arango/exact-json";
import { refuse } from "@/lib/failure/failure";
import { MAX_ROW_LENGTH } from "../limits";
import type { Format, ReadOptions } from "../mapping";

/** Bare text, whose type is still open, or a value whose type the file gives: by quotes, or as a workbook does. */
export type Cell = string | { value: string | number | boolean };

/** It has one of `cells`, `document` and `fault`. */
export interface Row {
  line: number;
  /** The row as it stands in the file. */
  text: string;
  cells?: Cell[];
  /** Only its key and ends, where the reader was asked for outlines. */
  document?: JsonObject;
  /** Whether `text` is the document as one line of JSON, and so can be sent as it is. */
  isJson?: boolean;
  /** Why the row cannot be read. */
  fault?: string;
  /** The setting that would mend the fault. */
  field?: string;
  /** In a file that tells vertices from edges. */
  type?: "document" | "edge";
}

/** An open file. */
export interface Reading {
  /** The options that it is read with, chosen or detected. */
  options: ReadOptions & { format: Format };
  /** Of a table. */
  columns?: string[];
  /** Of a workbook. */
  sheets?: string[];
  rows: AsyncIterable<Row[]>;
}

export type Note = (note: string) => void;

export function textOf(cell: Cell | undefined): string {
  return typeof cell === "object" ? String(cell.value) : (cell ?? "");
}

export function refuseLongRow(length: number, line: number): void {
  if (length <= MAX_ROW_LENGTH) return;
  refuse(
    "limit",
    `The row at line ${line} is longer than ${MAX_ROW_LENGTH / 2 ** 20} MiB, the limit for one row.`,
    {
      advice: "Look there for a quote or bracket that is not closed.",
    },
  );
}

export const LINE_END = /\r\n|\r|\n/;

export function countLineEnds(text: string): number {
  const end = text.includes("\n") ? "\n" : "\r";
  let count = 0;
  for (let at = text.indexOf(end); at >= 0; at = text.indexOf(end, at + 1)) count++;
  return count;
}
