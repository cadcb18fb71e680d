import { refuse } from "@/lib/domain/failure/failure";
import { unguardFormula } from "@/lib/domain/transfer/csv-line";
import { MAX_COLUMNS } from "@/lib/domain/transfer/limits";
import type { Cell, FileRow } from "@/lib/domain/transfer/row";
import { countLineEnds, LINE_END, refuseLongRow } from "./row";

export interface Dialect {
  separator: string;
  quote: string;
  backslashEscape: boolean;
}

const [LF, CR, SPACE, TAB] = [10, 13, 32, 9];
const BROKEN_QUOTE = "A quote is not closed, or text follows its closing quote.";

/**
 * Splits text into rows of cells. Unlike the usual libraries, it says which cells were quoted (which decides
 * their type), and after a broken quote it gives up that line alone instead of the rest of the file.
 */
export class CsvParser {
  private rest = "";

  constructor(
    private readonly dialect: Dialect,
    private line = 1,
  ) {}

  /** The rows that `chunk` completes. */
  push(chunk: string, last = false): FileRow[] {
    const text = this.rest + chunk;
    const rows: FileRow[] = [];
    let start = 0;
    while (start < text.length) {
      const cells: Cell[] = [];
      let end = this.readCells(text, start, cells, last);
      const broken = end < 0;
      if (broken) end = start + (text.slice(start) + (last ? "\n" : "")).search(LINE_END);
      // A CR at the very end may be half of a CRLF.
      if (!last && (end < start || end >= text.length - (text.charCodeAt(end) === CR ? 1 : 0))) break;
      refuseLongRow(end - start, this.line);
      const row: FileRow = { line: this.line, text: text.slice(start, end), cells };
      const inner = countLineEnds(row.text);
      if (inner > 0 && text.charCodeAt(end) === CR) row.cells = cells.map(withPlainLineEnds);
      rows.push(broken ? { line: row.line, text: row.text, fault: BROKEN_QUOTE } : row);
      this.line += inner + 1;
      start = end + (text.startsWith("\r\n", end) ? 2 : 1);
    }
    this.rest = text.slice(start);
    refuseLongRow(this.rest.length, this.line);
    return rows;
  }

  /** Returns where the row ends, or -1 for a broken quote. */
  private readCells(text: string, start: number, cells: Cell[], last: boolean): number {
    const separator = this.dialect.separator.charCodeAt(0);
    const quote = this.dialect.quote.charCodeAt(0);
    const isPadding = (code: number): boolean => (code === SPACE || code === TAB) && code !== separator;
    for (let at = start; ; at++) {
      while (isPadding(text.charCodeAt(at))) at++;
      const quoted = text.charCodeAt(at) === quote;
      if (quoted) {
        const close = this.closingQuote(text, at + 1);
        if (close < 0) return last ? -1 : text.length;
        cells.push({ value: unguardFormula(this.unescape(text.slice(at + 1, close))) });
        at = close + 1;
      }
      const from = at;
      let code = text.charCodeAt(at);
      while (at < text.length && code !== separator && code !== LF && code !== CR)
        code = text.charCodeAt(++at);
      const bare = text.slice(from, at).trim();
      if (!quoted) cells.push(bare);
      else if (bare) return -1;
      if (cells.length > MAX_COLUMNS) refuseColumns(this.line);
      if (code !== separator) return at;
    }
  }

  private closingQuote(text: string, from: number): number {
    const { quote, backslashEscape } = this.dialect;
    for (let at = text.indexOf(quote, from); at >= 0; at = text.indexOf(quote, at + 1)) {
      let slashes = 0;
      while (backslashEscape && text[at - slashes - 1] === "\\") slashes++;
      if (slashes % 2 === 1) continue;
      if (text[at + 1] !== quote) return at;
      at++;
    }
    return -1;
  }

  private unescape(text: string): string {
    const { quote, backslashEscape } = this.dialect;
    if (!backslashEscape) return text.replaceAll(quote + quote, () => quote);
    const escaped = `\\u${quote.charCodeAt(0).toString(16).padStart(4, "0")}`;
    return text.replace(new RegExp(`\\\\[\\\\${escaped}]|${escaped}{2}`, "g"), (pair) => pair[1]!);
  }
}

/** A file saved with CRLF or CR has them inside its cells too. */
function withPlainLineEnds(cell: Cell): Cell {
  return typeof cell === "string" ? cell : { value: String(cell.value).split(LINE_END).join("\n") };
}

export function refuseColumns(line: number): never {
  refuse("limit", `Line ${line} has more than ${MAX_COLUMNS} columns, which is the limit.`);
}
