import { stringifyJson, type Json } from "@/lib/domain/json/exact-json";

/** Text that a spreadsheet would run, and text that merely looks like the guarded form of such text. */
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

export function guardFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

/** Undoes the apostrophe that keeps a cell from being run as a formula. */
export function unguardFormula(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

function csvCell(value: Json | undefined): string {
  if (value === undefined || value === null) return "";
  if (typeof value !== "string" && typeof value !== "object") return String(value);
  const text = typeof value === "string" ? value : stringifyJson(value);
  return `"${guardFormula(text).replaceAll('"', '""')}"`;
}

/** Text is always quoted, which is how an import tells "12" from 12. */
export function csvLine(values: (Json | undefined)[]): string {
  const line = values.map(csvCell).join(",");
  // A row without any value must not look like a blank line.
  return /^,*$/.test(line) ? `null${line}\n` : `${line}\n`;
}
