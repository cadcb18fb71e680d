import type { Box, Size } from "../layout/geometry";

export const TEXT = 1;
export const ARROW = 2;
/** A vertex that no text may cover. */
export const DISC = 4;
/** A vertex so small that an important caption may cover it. */
export const DOT = 8;
export const ANYTHING = TEXT | ARROW | DISC | DOT;

const CELL = 2;

/** What lies where on screen, to the nearest two pixels. */
export class Occupancy {
  private readonly columns: number;
  private readonly rows: number;
  private readonly cells: Uint8Array;

  constructor({ width, height }: Size) {
    this.columns = Math.ceil(width / CELL);
    this.rows = Math.ceil(height / CELL);
    this.cells = new Uint8Array(this.columns * this.rows);
  }

  take(box: Box, kind: number): void {
    this.scan(box, 0, kind);
  }

  /** In three boxes, which leave its corners free. */
  takeDisc(x: number, y: number, radius: number, kind: number): void {
    for (const [across, down] of radius < 6 ? DOT_BOXES : DISC_BOXES)
      this.take(
        { x1: x - radius * across, x2: x + radius * across, y1: y - radius * down, y2: y + radius * down },
        kind,
      );
  }

  isFree(box: Box, kinds: number): boolean {
    return this.scan(box, kinds, 0);
  }

  private scan({ x1, y1, x2, y2 }: Box, stopAt: number, mark: number): boolean {
    const { cells, columns } = this;
    const left = Math.max(0, Math.floor(x1 / CELL));
    const right = Math.min(columns, Math.ceil(x2 / CELL));
    const bottom = Math.min(this.rows, Math.ceil(y2 / CELL));
    for (let row = Math.max(0, Math.floor(y1 / CELL)); row < bottom; row++) {
      for (let cell = row * columns + left; cell < row * columns + right; cell++) {
        if (cells[cell]! & stopAt) return false;
        cells[cell]! |= mark;
      }
    }
    return true;
  }
}

const DOT_BOXES = [[0.85, 0.85]] as const;
const DISC_BOXES = [
  [1, 0.45],
  [0.76, 0.76],
  [0.45, 1],
] as const;

export function isWithin({ x1, y1, x2, y2 }: Box, { width, height }: Size): boolean {
  return x1 >= 0 && y1 >= 0 && x2 <= width && y2 <= height;
}
