import type { Coordinates } from "./network";

/** A cell is taken as one body when it is this much farther away than it is wide, squared. */
const FAR = 0.9;
const LEAF_SIZE = 6;
const MAX_DEPTH = 24;
/** Added to squared distances, so that two close vertices do not fling each other away. */
const SOFTENING = 200;

/** Every vertex pushes every other away, by Barnes and Hut's method on a tree that halves its longer side. */
export class Repulsion {
  private readonly order: Uint32Array;
  /** For each cell in depth-first order: x, y, mass, width², first and last vertex, and the cell after its subtree. */
  private readonly cells: Float64Array;
  private used = 0;

  constructor(
    private readonly at: Coordinates,
    private readonly mass: Float64Array,
  ) {
    this.order = Uint32Array.from(mass, (_, index) => index);
    this.cells = new Float64Array(7 * 2 * mass.length);
  }

  /** Adds to the `velocity` of each of the `moving` vertices. */
  push(moving: number[], velocity: Coordinates, strength: number): void {
    this.used = 0;
    this.build(0, this.order.length, 0);
    for (const vertex of moving) this.pushOne(vertex, velocity, strength);
  }

  private pushOne(vertex: number, velocity: Coordinates, strength: number): void {
    const { cells, used, order, mass } = this;
    const { x, y } = this.at;
    const ownX = x[vertex]!;
    const ownY = y[vertex]!;
    let forceX = 0;
    let forceY = 0;
    for (let cell = 0; cell < used;) {
      const dx = ownX - cells[cell]!;
      const dy = ownY - cells[cell + 1]!;
      const squared = dx * dx + dy * dy;
      const next = cells[cell + 6]! | 0;
      if (squared > cells[cell + 3]! * FAR) {
        const force = cells[cell + 2]! / (squared + SOFTENING);
        forceX += dx * force;
        forceY += dy * force;
        cell = next;
        continue;
      }
      if (next === cell + 7) {
        for (let place = cells[cell + 4]! | 0; place < cells[cell + 5]!; place++) {
          const other = order[place]!;
          const nearX = ownX - x[other]!;
          const nearY = ownY - y[other]!;
          const force = mass[other]! / (nearX * nearX + nearY * nearY + SOFTENING);
          forceX += nearX * force;
          forceY += nearY * force;
        }
      }
      cell += 7;
    }
    velocity.x[vertex]! += forceX * strength;
    velocity.y[vertex]! += forceY * strength;
  }

  private build(first: number, end: number, depth: number): void {
    const { cells, order, mass } = this;
    const { x, y } = this.at;
    // No destructuring here: most layouts are over before the compiler has made it cheap.
    let left = Infinity;
    let right = -Infinity;
    let top = Infinity;
    let bottom = -Infinity;
    let sumX = 0;
    let sumY = 0;
    let total = 0;
    for (let place = first; place < end; place++) {
      const vertex = order[place]!;
      left = Math.min(left, x[vertex]!);
      right = Math.max(right, x[vertex]!);
      top = Math.min(top, y[vertex]!);
      bottom = Math.max(bottom, y[vertex]!);
      sumX += x[vertex]! * mass[vertex]!;
      sumY += y[vertex]! * mass[vertex]!;
      total += mass[vertex]!;
    }
    const cell = this.used;
    const width = Math.max(right - left, bottom - top);
    cells[cell] = sumX / total;
    cells[cell + 1] = sumY / total;
    cells[cell + 2] = total;
    cells[cell + 3] = width * width;
    cells[cell + 4] = first;
    cells[cell + 5] = end;
    this.used += 7;
    if (end - first > LEAF_SIZE && depth < MAX_DEPTH && width > 0) {
      const split =
        right - left === width
          ? this.partition(first, end, x, (left + right) / 2)
          : this.partition(first, end, y, (top + bottom) / 2);
      if (split > first && split < end) {
        this.build(first, split, depth + 1);
        this.build(split, end, depth + 1);
      }
    }
    cells[cell + 6] = this.used;
  }

  private partition(first: number, end: number, axis: Float64Array, middle: number): number {
    const { order } = this;
    let split = first;
    for (let place = first; place < end; place++) {
      const vertex = order[place]!;
      if (axis[vertex]! >= middle) continue;
      order[place] = order[split]!;
      order[split++] = vertex;
    }
    return split;
  }
}
