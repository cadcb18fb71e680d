import { LINE_END, refuseLongRow } from "./row";

/** Makes a row of each line that is not blank, and for which `rowOf` gives one. Lines reach it trimmed. */
export async function* splitLines<Row>(
  text: AsyncIterable<string>,
  rowOf: (text: string, line: number) => Row | undefined,
): AsyncGenerator<Row[]> {
  let line = 0;
  let rest = "";
  let afterCr = false;
  function rowsOf(lines: string[]): Row[] {
    const rows: Row[] = [];
    for (const each of lines) {
      refuseLongRow(each.length, ++line);
      const trimmed = each.trim();
      const row = trimmed === "" || trimmed === "\x1a" ? undefined : rowOf(trimmed, line);
      if (row) rows.push(row);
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
