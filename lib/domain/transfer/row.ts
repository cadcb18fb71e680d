import type { JsonObject } from "@/lib/domain/json/exact-json";
import type { Format, ReadOptions } from "./mapping";

/** Bare text, whose type is still open, or a value whose type the file gives: by quotes, or as a workbook does. */
export type Cell = string | { value: string | number | boolean };

/** It has one of `cells`, `document` and `fault`. */
export interface FileRow {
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
  rows: AsyncIterable<FileRow[]>;
}
