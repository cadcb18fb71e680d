import { FailureError } from "@/lib/domain/failure/failure";
import type { ReadOptions } from "@/lib/domain/transfer/mapping";
import type { FileRow } from "@/lib/domain/transfer/row";
import { CsvParser, type Dialect } from "./csv-parser";
import { usualWidth } from "./find-header";
import { LINE_END, textOf } from "./row";
import { SAMPLED_ROWS } from "./table";

const SEPARATORS = [",", ";", "\t", "|"];

function sample(head: string, dialect: Dialect): FileRow[] {
  try {
    const rows = new CsvParser(dialect).push(head, true);
    return rows.filter(({ text }) => text.trim()).slice(0, SAMPLED_ROWS);
  } catch (error) {
    // Too many columns under a separator that is only being tried.
    if (error instanceof FailureError) return [];
    throw error;
  }
}

/** How well a separator splits the rows alike. The header counts most, as it holds no decimal commas. */
function fitOf(rows: FileRow[]): number {
  const width = usualWidth(rows);
  const first = rows[0]?.cells?.length ?? 0;
  if (width < 2) return first > 1 ? 0.1 : 0;
  const alike = rows.filter(({ cells }) => cells?.length === width);
  const hasHeader = alike[0]!.cells!.every((cell) => !/^-?[\d.,]+$/.test(textOf(cell)));
  const foreign = alike[0]!.cells!.some((cell) => typeof cell === "string" && /[;\t]/.test(cell));
  return (
    alike.length / rows.length +
    (first > 1 ? 0.5 : 0) +
    (hasHeader ? 0.5 : 0) -
    (foreign ? 0.05 : 0) +
    width / 1e4
  );
}

/** A quote that opens a title and an inch mark some lines on are no pair, if each of those lines is a whole row. */
function swallowsRows(rows: FileRow[], separator: string): boolean {
  // Lines of notes may stand above the header.
  const width = Math.max(0, ...rows.map(({ cells = [] }) => cells.findLastIndex((cell) => cell !== "") + 1));
  return rows.some(({ text }) => {
    const lines = text.split(LINE_END);
    return width > 1 && lines.length > 1 && lines.every((line) => line.split(separator).length >= width);
  });
}

/** TSV has no quoting, but spreadsheets quote in it all the same. That shows in what they quote. */
function isQuotedTsv(rows: FileRow[], separator: string): boolean {
  const quoted = (row?: FileRow): string[] =>
    (row?.cells ?? []).filter((cell) => typeof cell === "object").map(textOf);
  return (
    rows.slice(0, -1).every(({ fault }) => !fault) &&
    !swallowsRows(rows, separator) &&
    (quoted(rows[0]).length > 0 || rows.flatMap(quoted).some((text) => /[",;\t\n]/.test(text)))
  );
}

export function detectDialect(head: string, options: ReadOptions): Dialect {
  const backslashEscape = options.backslashEscape ?? false;
  const candidates = options.format === "tsv" ? ["\t", ",", ";"] : SEPARATORS;
  const fits = (separator: string): number =>
    fitOf(sample(head, { separator, quote: options.quote ?? '"', backslashEscape }));
  const separator =
    options.separator ??
    (options.format === "tsv" && head.includes("\t")
      ? "\t"
      : candidates.map((each) => ({ each, fit: fits(each) })).sort((a, b) => b.fit - a.fit)[0]!.each);
  const asQuoted = (): FileRow[] => sample(head, { separator, quote: '"', backslashEscape: false });
  const unquoted =
    options.format === "tsv"
      ? separator !== "," && !isQuotedTsv(asQuoted(), separator)
      : separator === "\t" && swallowsRows(asQuoted(), separator);
  return { separator, quote: options.quote ?? (unquoted ? "" : '"'), backslashEscape };
}
