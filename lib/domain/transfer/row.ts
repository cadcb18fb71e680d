import type { JsonObject } from "@/lib/domain/json/exact-json";
import type { Format, ReadOptions } from "./mapping";

/** Bare text, whose type is still open, or a value whose type the file gives: by quotes, or as a workbook does. */
export type Cell =
  | string
  | {
      value: string | number | boolean;
      /** Why it has no value to store. That rejects the row only if the column is used. */
      fault?: string;
      /** The text is JSON, or empty for null, as in a workbook that Edgewise wrote. */
      isJson?: boolean;
    };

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
  /** The attributes that `document` lacks as they cannot be read, with the reasons. Only a used one rejects the row. */
  badValues?: Map<string, string>;
  /** The first label or the type, in a format that has a place for it. */
  label?: string;
  /** neo4j-admin's ID spaces: the one in which a vertex's key is unique, and those of an edge's ends. */
  space?: string;
  endSpaces?: { from?: string; to?: string };
}

/** An open file. */
export interface Reading {
  /** The options that it is read with, chosen or detected. */
  options: ReadOptions & { format: Format };
  /** Of a table. */
  columns?: string[];
  /** Of a workbook. */
  sheets?: string[];
  /** Of a file that tells vertices from edges. A `graph` has both, and needs a target for each. */
  holds?: "vertices" | "edges" | "graph";
  rows: AsyncIterable<FileRow[]>;
}
