import type { FileRow } from "@/lib/domain/transfer/row";
import { jsonRow } from "./json-row";
import { outlineRow } from "./outline-row";
import { LINE_END, refuseLongRow } from "./row";

export async function* readJsonLines(
  text: AsyncIterable<string>,
  outlines = false,
): AsyncGenerator<FileRow[]> {
  let line = 0;
  let rest = "";
  let afterCr = false;
  function rowsOf(lines: string[]): FileRow[] {
    const rows: FileRow[] = [];
    for (const each of lines) {
      refuseLongRow(each.length, ++line);
      const trimmed = each.trim();
      if (trimmed !== "" && trimmed !== "\x1a")
        rows.push((outlines && outlineRow(trimmed, line)) || jsonRow(trimmed, line, true));
    }
    return rows;
  }
  for await (const whole of text) {
    if (whole === "") continue;
    const chunk = afterCr && whole.startsWith("\n") ? whole.slice(1) : whole;
    afterCr = whole.endsWith("\r");
    const lines = chunk.includes("\r") ? chunk.split(LINE_END) : chunk.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop()!;
    yield rowsOf(lines);
    refuseLongRow(rest.length, line + 1);
  }
  yield rowsOf([rest]);
}
