import { stringifyJson, type Json } from "@/lib/domain/json/exact-json";
import { escapeXml } from "@/lib/domain/text/escape-xml";
import { guardFormula, unguardFormula } from "@/lib/domain/transfer/csv-line";

/** Rows of cells; undefined is an attribute that is not set. */
type Block = (Json | undefined)[][];

/** Spreadsheets keep 15 digits of a number. */
const LONG_INTEGER = /^-?\d{16,}$/;

export function cellText(value: Json | undefined): string {
  if (value === undefined || value === null) return "";
  return typeof value === "string" ? value : stringifyJson(value);
}

function spreadsheetText(value: Json | undefined): string {
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return typeof value === "string" ? guardFormula(value) : cellText(value);
}

/** As spreadsheets write it: tabs between cells, and quotes around a cell that holds a tab, line break or quote. */
export function writeClipboardText(block: Block): string {
  const quoted = (text: string): string =>
    /[\t\r\n]|^"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  const lines = block.map((row) => row.map((value) => quoted(spreadsheetText(value))).join("\t"));
  // One line end at the very end is not read as a row.
  return lines.join("\r\n") + (lines.at(-1) === "" ? "\r\n" : "");
}

function htmlCell(value: Json | undefined): string {
  const text = cellText(value);
  const shown = escapeXml(spreadsheetText(value)).replace(
    /&#13;&#10;|&#1[03];/g,
    '<br style="mso-data-placement:same-cell">',
  );
  const isText = typeof value === "string" || typeof value === "object" || LONG_INTEGER.test(text);
  if (!isText || text === "") return `<td>${shown}</td>`;
  // "This is text", as Excel, Sheets and LibreOffice each say it.
  const marks = [
    String.raw`style="mso-number-format:'\@';white-space:pre-wrap"`,
    `data-sheets-value="${escapeXml(JSON.stringify({ 1: 2, 2: text }))}"`,
    'sdnum="1033;0;@"',
  ];
  return `<td ${marks.join(" ")}>${shown}</td>`;
}

/** Spreadsheets prefer this form, which alone can say that 007 and 1/2 are text. */
export function writeClipboardHtml(block: Block): string {
  const rows = block.map((row) => `<tr>${row.map(htmlCell).join("")}</tr>`);
  return `<meta charset="utf-8"><google-sheets-html-origin><table>${rows.join("")}</table></google-sheets-html-origin>`;
}

/** Where the quoted cell that starts at `start` ends. Undefined if its first quote is only part of the text. */
function endOfQuoted(text: string, start: number): number | undefined {
  if (text[start] !== '"') return undefined;
  let quote = text.indexOf('"', start + 1);
  while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
  if (quote < 0 || /[^\t\r\n]/.test(text[quote + 1] ?? "")) return undefined;
  // Excel leaves a cell such as "Emma" as it is, and quotes only one that needs it.
  return /[\t\r\n"]/.test(text.slice(start + 1, quote)) ? quote + 1 : undefined;
}

/** The cells in a spreadsheet's clipboard text. A CSV parser would refuse, or drop, the quotes that Excel leaves bare. */
export function readClipboardText(text: string): string[][] {
  const rows: string[][] = [[]];
  const separator = /\t|\r\n?|\n|$/g;
  for (let start = 0; ; start = separator.lastIndex) {
    const quotedEnd = endOfQuoted(text, start);
    separator.lastIndex = quotedEnd ?? start;
    const { index, 0: found } = separator.exec(text)!;
    const cell = quotedEnd
      ? text.slice(start + 1, index - 1).replaceAll('""', '"')
      : text.slice(start, index);
    rows.at(-1)!.push(unguardFormula(cell));
    if (found === "\t") continue;
    if (separator.lastIndex >= text.length) return rows;
    rows.push([]);
  }
}
