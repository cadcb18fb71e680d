import { useState } from "react";
import type { Cursor } from "./move-cursor";

export interface GridCursor {
  at: Cursor;
  /** The corner of the range that Shift moves. */
  end: Cursor;
  /** The places of the selected rows and columns, in order. Without a range they are the cursor's. */
  range: { rows: number[]; columns: number[] };
  /** Counts the moves that should be scrolled to. A reload is none. */
  moves: number;
  moveTo: (to: Cursor, reveal?: boolean) => void;
  extendTo: (to: Cursor, from?: Cursor) => void;
}

/** One axis, held by its rows' keys or its columns' ids. */
interface Axis {
  /** Where the cursor was last seen, which is where it stays if its own row goes. */
  place: number;
  key: string | undefined;
  endKey?: string;
  spanned?: ReadonlySet<string>;
}

function axisAt(keys: string[], place: number, end = place): Axis {
  const spanned = new Set(keys.slice(Math.min(place, end), Math.max(place, end) + 1));
  return { place, key: keys[place], ...(end !== place && { endKey: keys[end], spanned }) };
}

function followed(axis: Axis, keys: string[]): Axis {
  if (keys[axis.place] === axis.key) return axis;
  const found = keys.indexOf(axis.key!);
  if (found >= 0) return { ...axis, place: found };
  const heir = keys.find((key) => axis.spanned?.has(key));
  if (heir !== undefined) return { ...axis, place: keys.indexOf(heir), key: heir };
  return axis.place < keys.length ? axisAt(keys, axis.place) : axis;
}

function endOf({ place, endKey }: Axis, keys: string[]): number {
  const found = endKey === undefined ? -1 : keys.indexOf(endKey);
  return found < 0 ? place : found;
}

function placesOf({ place, spanned }: Axis, keys: string[]): number[] {
  if (!spanned) return place < keys.length ? [place] : [];
  return [...keys.keys()].filter((at) => spanned.has(keys[at]!));
}

/**
 * The cursor and the range. They stay on their rows whatever a reload puts before or between them, so that nobody
 * types into, fills or clears a row that they did not choose. Another `order` starts at the top again.
 */
export function useGridCursor(rowKeys: string[], columnIds: string[], order?: string): GridCursor {
  const [state, setState] = useState({
    rows: axisAt(rowKeys, 0),
    columns: axisAt(columnIds, 0),
    moves: 0,
    order,
  });
  const rows = order === state.order ? followed(state.rows, rowKeys) : axisAt(rowKeys, 0);
  const columns = followed(state.columns, columnIds);
  if (rows !== state.rows || columns !== state.columns) setState({ ...state, rows, columns, order });
  const at = { row: rows.place, column: columns.place };
  const select = (from: Cursor, to: Cursor, reveal: boolean): void =>
    setState({
      rows: axisAt(rowKeys, from.row, to.row),
      columns: axisAt(columnIds, from.column, to.column),
      moves: state.moves + Number(reveal),
      order,
    });
  return {
    at,
    end: { row: endOf(rows, rowKeys), column: endOf(columns, columnIds) },
    range: { rows: placesOf(rows, rowKeys), columns: placesOf(columns, columnIds) },
    moves: state.moves,
    moveTo: (to, reveal = true) => select(to, to, reveal),
    extendTo: (to, from) => select(from ?? at, to, !from),
  };
}
