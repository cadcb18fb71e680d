import { SYSTEM_ATTRIBUTES, type StoredDocument } from "@/lib/domain/changes/document";
import type { FieldType } from "@/lib/domain/changes/field-value";
import { MAX_TRANSACTION_DOCUMENTS } from "@/lib/domain/changes/limits";
import { refuse } from "@/lib/domain/failure/failure";
import { getAttribute, type Json } from "@/lib/domain/json/exact-json";
import { formatNumber } from "@/lib/domain/text/format";
import type { WantedCell } from "./block-plan";
import { readCell, type DecimalSign } from "./cell-value";
import { cellText, readClipboardText } from "./clipboard";

export interface PasteColumn {
  name: string;
  type: FieldType;
}

const MAX_PASTED_LENGTH = 8_000_000;
const MAX_PASTED_CELLS = 200_000;

export function checkBlockSize(rows: number, cells: number): void {
  if (rows <= MAX_TRANSACTION_DOCUMENTS && cells <= MAX_PASTED_CELLS) return;
  const most = `${formatNumber(MAX_TRANSACTION_DOCUMENTS)} rows and ${formatNumber(MAX_PASTED_CELLS)} cells`;
  refuse("limit", `At most ${most} can be changed at once.`, { advice: "Do it in parts, or import a file." });
}

/**
 * The clipboard's cells as they fall on the `columns` from the cursor on. A first row of those columns' names is left
 * out, and a block that fits a whole number of times into the selected `range` is repeated across it.
 */
export function readPaste(
  text: string,
  columns: PasteColumn[],
  range: { rows: number; columns: number },
): { block: string[][]; hadHeading: boolean } {
  if (text.length > MAX_PASTED_LENGTH)
    refuse("limit", `A paste may hold at most ${formatNumber(MAX_PASTED_LENGTH)} characters.`, {
      advice: "Import a file instead.",
    });
  const read = readClipboardText(text);
  const hadHeading = read.length > 1 && read[0]!.every((cell, at) => cell === columns[at]?.name);
  const rows = hadHeading ? read.slice(1) : read;
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const repeats = range.rows % rows.length === 0 && range.columns % width === 0;
  const [height, across] = repeats ? [range.rows, range.columns / width] : [rows.length, 1];
  checkBlockSize(height, height * width * across);
  const block = Array.from({ length: height }, (_, at) => {
    const row = rows[at % rows.length]!;
    return row.length < width ? row : Array<string[]>(across).fill(row).flat();
  });
  return { block, hadHeading };
}

/** One pasted row. An empty cell removes the attribute, and one that reads as the cell does now changes nothing. */
export function pastedCells(
  texts: string[],
  columns: PasteColumn[],
  document: StoredDocument | undefined,
  decimal: DecimalSign,
): WantedCell[] {
  return texts.map((text, at): WantedCell => {
    const column = columns[at];
    if (!column) return { name: undefined, value: text || undefined };
    const { name, type } = column;
    const current = getAttribute(document ?? {}, name);
    const isSystem = SYSTEM_ATTRIBUTES.includes(name);
    if (isSame(text, current) || (isSystem && text === "")) return { name, value: current };
    if (text === "") return { name };
    const { value = text, problem } = readCell({ type: isSystem ? "text" : type, text }, decimal);
    return { name, value, problem };
  });
}

function isSame(text: string, current: Json | undefined): boolean {
  // The clipboard does not keep the kind of a line end.
  const plain = (one: string): string => one.replace(/\r\n?/g, "\n");
  return (
    plain(cellText(current)) === plain(text) ||
    (typeof current === "boolean" && text === String(current).toUpperCase())
  );
}
