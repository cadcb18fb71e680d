import type { KeyboardEvent } from "react";

export interface Cursor {
  row: number;
  column: number;
}

const PAGE = 15;

/** Where a key takes the cursor in a grid whose last cell is `last`; undefined for any other key. */
export function moveCursor(
  from: Cursor,
  last: Cursor,
  key: string,
  withControl: boolean,
): Cursor | undefined {
  const far = (sign: number): [number, number] => (withControl ? [sign * Infinity, 0] : [0, sign * Infinity]);
  const reach = withControl ? Infinity : 1;
  const steps: Record<string, [rows: number, columns: number]> = {
    ArrowUp: [-reach, 0],
    ArrowDown: [reach, 0],
    ArrowLeft: [0, -reach],
    ArrowRight: [0, reach],
    PageUp: [-PAGE, 0],
    PageDown: [PAGE, 0],
    Home: far(-1),
    End: far(1),
  };
  const step = steps[key];
  const within = (value: number, limit: number): number => Math.max(0, Math.min(limit, value));
  return (
    step && { row: within(from.row + step[0], last.row), column: within(from.column + step[1], last.column) }
  );
}

/** Such a key belongs to an input method. Safari ends the composition before its last Enter, and tells by the code. */
export function isComposing({ nativeEvent }: KeyboardEvent): boolean {
  return nativeEvent.isComposing || nativeEvent.keyCode === 229;
}
