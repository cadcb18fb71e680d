import type { CSSProperties, ReactNode } from "react";

export interface GridColumn<Row> {
  id: string;
  label: string;
  /** In pixels. It grows into spare room, until the user drags it. */
  width?: number;
  /** For numbers. */
  alignEnd?: boolean;
  cell: (row: Row) => ReactNode;
  sorted?: "ascending" | "descending";
  /** Its place among several sorted columns, from 1. */
  sortRank?: number;
  /** `adding` with Shift. */
  onSort?: (adding: boolean) => void;
  /** Shown after the label, when the pointer rests on the heading. */
  hint?: string;
  /** Classes that mark a cell. */
  cellClassName?: (row: Row) => string | false | undefined;
}

export const ROW_HEIGHT = 32;
export const CHECKBOX_WIDTH = 36;
export const DEFAULT_WIDTH = 160;

export function columnStyle(width: number, dragged: boolean): CSSProperties {
  return { width, maxWidth: dragged ? width : 2 * width, flexGrow: width };
}
