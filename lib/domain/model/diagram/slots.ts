import { boxAround, type Point, type Positions, type Size } from "@/lib/domain/graph/layout/geometry";

/** The room that the layout gives each node. A view stretches it to suit the window. */
export const CELL: Size = { width: 220, height: 160 };

export function cellsApart(a: Point, b: Point): number {
  return Math.max(Math.abs(a.x - b.x) / CELL.width, Math.abs(a.y - b.y) / CELL.height);
}

/** A place that one node may take. Cards keep to the slots of their group; a junction takes any. */
export interface Slot extends Point {
  group?: number;
}

/** Spare slots leave the lines room. */
const SLACK = 1.12;
/** With more, names would not fit side by side in a small window. */
const READABLE = { columns: 6, rows: 12 };

interface Block {
  column: number;
  row: number;
  columns: number;
  rows: number;
}

function gridFor(count: number): Block {
  const shape = count <= 6 ? 1.2 : count <= 24 ? 0.8 : 0.62;
  const wanted = Math.max(1, Math.round(Math.sqrt(count * shape)));
  const columns = count <= READABLE.columns * READABLE.rows ? Math.min(wanted, READABLE.columns) : wanted;
  return { column: 0, row: 0, columns, rows: Math.ceil(count / columns) };
}

/** Cuts the block into a rectangle for each group, or gives undefined if one would be too small. */
function divide(block: Block, sizes: number[], first = 0): Slot[] | undefined {
  const { column, row, columns, rows } = block;
  const sum = (some: number[]): number => some.reduce((a, b) => a + b, 0);
  if (columns * rows < sum(sizes)) return undefined;
  if (sizes.length <= 1)
    return Array.from({ length: columns * rows }, (_, at) => ({
      x: (column + (at % columns)) * CELL.width,
      y: (row + Math.floor(at / columns)) * CELL.height,
      group: first,
    }));
  const half = sizes.length >> 1;
  const [some, others] = [sizes.slice(0, half), sizes.slice(half)];
  for (const sideways of columns * 1.3 > rows ? [true, false] : [false, true]) {
    const [length, breadth] = sideways ? [columns, rows] : [rows, columns];
    const fair = Math.round((length * sum(some)) / sum(sizes));
    const cut = Math.min(
      Math.max(fair, Math.ceil(sum(some) / breadth)),
      length - Math.ceil(sum(others) / breadth),
    );
    const a = divide(sideways ? { ...block, columns: cut } : { ...block, rows: cut }, some, first);
    const rest = sideways
      ? { column: column + cut, columns: columns - cut }
      : { row: row + cut, rows: rows - cut };
    const b = a && divide({ ...block, ...rest }, others, first + half);
    if (a && b) return [...a, ...b];
  }
  return undefined;
}

/** How many junctions get a slot. Any others sit between the cards, so that they cost no card its room. */
export function junctionsWithRoom(cards: number): number {
  const readable = Math.floor((READABLE.columns * READABLE.rows) / SLACK);
  return Math.max(readable - cards, Math.floor(cards / 2));
}

/** A grid for `count` nodes, with a rectangle for each group of cards. */
export function gridSlots(count: number, groupSizes: number[]): Slot[] {
  for (let cells = count <= 4 ? count : Math.floor(count * SLACK); ; cells++) {
    const slots = divide(gridFor(cells), groupSizes);
    if (slots) return slots;
  }
}

/** The free cells among and beside what is placed: at least `count`. The placed grow towards a square. */
export function slotsAround(placed: Positions, junctions: ReadonlySet<string>, count: number): Slot[] {
  const cards = [...placed].flatMap(([id, point]) => (junctions.has(id) ? [] : point));
  const box = boxAround(cards) ?? boxAround(placed.values())!;
  const isFree = (point: Point): boolean =>
    [...placed].every(([id, other]) => cellsApart(point, other) >= (junctions.has(id) ? 0.5 : 0.9));
  // A few that lie far apart would otherwise give millions of cells.
  const extent = (length: number, cell: number): number => Math.min(60, Math.round(length / cell) + 1);
  const block = {
    column: 0,
    row: 0,
    columns: extent(box.x2 - box.x1, CELL.width),
    rows: extent(box.y2 - box.y1, CELL.height),
  };
  for (;;) {
    const slots = divide(block, [])!
      .map(({ x, y }) => ({ x: x + box.x1, y: y + box.y1 }))
      .filter(isFree);
    if (slots.length >= count) return slots;
    const { columns, rows } = gridFor(block.columns * block.rows + 1);
    if (block.columns * rows <= block.rows * columns) block.columns++;
    else block.rows++;
  }
}

/** For a junction with no slot: the free cell, or corner between cells, nearest to `wish`. `anchor` is some cell's centre. */
export function spotBetween(wish: Point, anchor: Point, taken: Point[]): Point {
  const [column, row] = [
    Math.round((wish.x - anchor.x) / CELL.width),
    Math.round((wish.y - anchor.y) / CELL.height),
  ];
  const distance = ({ x, y }: Point): number => Math.abs(x - wish.x) + Math.abs(y - wish.y);
  for (let reach = 1; ; reach++) {
    const side = 2 * reach + 1;
    const spots = divide({ column: column - reach, row: row - reach, columns: side, rows: side }, [])!
      .flatMap(({ x, y }) =>
        [0, 0.5].map((shift) => ({
          x: anchor.x + x + shift * CELL.width,
          y: anchor.y + y + shift * CELL.height,
        })),
      )
      .filter((spot) => taken.every((other) => cellsApart(spot, other) >= 0.5));
    if (spots.length > 0)
      return spots.reduce((best, spot) => (distance(spot) < distance(best) ? spot : best));
  }
}
