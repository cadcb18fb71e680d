import { refuse } from "@/lib/domain/failure/failure";
import { formatNumber } from "@/lib/domain/text/format";
import { MAX_DECLARED_ATTRIBUTES, MAX_ROW_LENGTH } from "@/lib/domain/transfer/limits";
import type { Cell } from "@/lib/domain/transfer/row";

export type Note = (note: string) => void;

export interface TableTask {
  note: Note;
  /** The columns that the mapping speaks of. */
  named?: string[];
}

/** A column's name matches whatever its letter case and spacing. */
export const loosely = (name: string): string => name.normalize().replace(/\s+/g, " ").trim().toLowerCase();

export function textOf(cell: Cell | undefined): string {
  return typeof cell === "object" ? String(cell.value) : (cell ?? "");
}

export function refuseLongRow(length: number, line: number): void {
  if (length <= MAX_ROW_LENGTH) return;
  refuse(
    "limit",
    `The row at line ${line} is longer than ${MAX_ROW_LENGTH / 2 ** 20} MiB, the limit for one row.`,
    {
      advice: "Look there for a quote or bracket that is not closed.",
    },
  );
}

export function refuseManyKeys(count: number, line: number): void {
  if (count <= MAX_DECLARED_ATTRIBUTES) return;
  refuse(
    "limit",
    `By line ${line} it has more than ${formatNumber(MAX_DECLARED_ATTRIBUTES)} attributes, which is the limit.`,
  );
}

export function refuseBrokenJson(line: number, cause: string): never {
  refuse("invalid", `The JSON is broken at line ${line}: ${cause}.`);
}

export const LINE_END = /\r\n|\r|\n/;

export function countLineEnds(text: string): number {
  const end = text.includes("\n") ? "\n" : "\r";
  let count = 0;
  for (let at = text.indexOf(end); at >= 0; at = text.indexOf(end, at + 1)) count++;
  return count;
}
