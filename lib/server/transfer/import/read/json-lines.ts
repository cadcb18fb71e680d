import type { FileRow } from "@/lib/domain/transfer/row";
import { jsonRow } from "./json-row";
import { outlineRow } from "./outline-row";
import { splitLines } from "./split-lines";

export function readJsonLines(text: AsyncIterable<string>, outlines = false): AsyncGenerator<FileRow[]> {
  return splitLines(text, (row, line) => (outlines && outlineRow(row, line)) || jsonRow(row, line, true));
}
