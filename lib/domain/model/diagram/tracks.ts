import { centreOf, type Box, type Point } from "@/lib/domain/graph/layout/geometry";

/** Horizontal is 0 and vertical 1. A state is a grid point with the axis that it is reached along: `2 * point + axis`. */
type Axis = 0 | 1;

/** The grid point at which a line may leave a box, and the place on the box where it does. */
export interface Port {
  state: number;
  end: Point;
  cost: number;
}

/** Grid points from one port to another, or from a point of the same line's tree. */
export interface Way {
  points: number[];
  start: Port;
  finish: Port;
}

const COST = { step: 4, beside: 1, bend: 22, crossing: 70, overlap: 300, blocked: 1500 };
/** How far, in tracks, a line may stray from the box around its ends. */
const DETOUR = 36;

/** A grid of horizontal and vertical tracks, on which lines find their way around boxes and each other. */
export class Tracks {
  private readonly left: number;
  private readonly top: number;
  private readonly columns: number;
  private readonly rows: number;
  /** By point: how many boxes cover it. */
  private readonly blocked: Uint8Array;
  /** By state: how many lines run there. */
  private readonly used: Uint16Array;
  private readonly costs: Int32Array;
  private readonly previous: Int32Array;

  constructor(
    bounds: Box,
    readonly pitch: number,
  ) {
    [this.left, this.top] = [Math.ceil(bounds.x1 / pitch), Math.ceil(bounds.y1 / pitch)];
    this.columns = Math.floor(bounds.x2 / pitch) - this.left + 1;
    this.rows = Math.floor(bounds.y2 / pitch) - this.top + 1;
    const points = this.columns * this.rows;
    [this.blocked, this.used] = [new Uint8Array(points), new Uint16Array(2 * points)];
    [this.costs, this.previous] = [new Int32Array(2 * points), new Int32Array(2 * points)];
  }

  placeOf(point: number): Point {
    return {
      x: (this.left + (point % this.columns)) * this.pitch,
      y: (this.top + Math.floor(point / this.columns)) * this.pitch,
    };
  }

  /** The first free columns and rows around a box. */
  private ringOf({ x1, y1, x2, y2 }: Box, clearance: number): Box {
    const clamp = (track: number, count: number): number => Math.min(Math.max(track, 0), count - 1);
    return {
      x1: clamp(Math.floor((x1 - clearance) / this.pitch) - this.left, this.columns),
      y1: clamp(Math.floor((y1 - clearance) / this.pitch) - this.top, this.rows),
      x2: clamp(Math.ceil((x2 + clearance) / this.pitch) - this.left, this.columns),
      y2: clamp(Math.ceil((y2 + clearance) / this.pitch) - this.top, this.rows),
    };
  }

  /** Keeps lines out of a box, and gives its ports: along all its sides, or only in their `middles`. */
  addBox(box: Box, clearance: number, middles: boolean): Port[] {
    const ring = this.ringOf(box, clearance);
    for (let row = ring.y1 + 1; row < ring.y2; row++)
      this.blocked.fill(1, row * this.columns + ring.x1 + 1, row * this.columns + ring.x2);
    const centre = centreOf(box);
    const ports: Port[] = [];
    const add = (column: number, row: number, axis: Axis, edge: number): void => {
      const point = row * this.columns + column;
      const { x, y } = this.placeOf(point);
      const [offset, half] =
        axis === 0
          ? [Math.abs(y - centre.y), centre.y - box.y1]
          : [Math.abs(x - centre.x), centre.x - box.x1];
      if (offset <= (middles ? this.pitch / 2 : Math.max(half - 6, this.pitch / 2)))
        ports.push({
          state: 2 * point + axis,
          end: axis === 0 ? { x: edge, y } : { x, y: edge },
          cost: Math.round((2 * offset) / this.pitch),
        });
    };
    for (let row = ring.y1; row <= ring.y2; row++) {
      add(ring.x1, row, 0, box.x1);
      add(ring.x2, row, 0, box.x2);
    }
    for (let column = ring.x1; column <= ring.x2; column++) {
      add(column, ring.y1, 1, box.y1);
      add(column, ring.y2, 1, box.y2);
    }
    return ports;
  }

  /** Adds a line's states to the tracks, or with -1 takes them off again. */
  occupy(states: Iterable<number>, change: 1 | -1): void {
    for (const state of states) this.used[state]! += change;
  }

  statesOf({ points, start, finish }: Way): number[] {
    const steps = points.slice(1).flatMap((point, at) => {
      const axis = Math.abs(point - points[at]!) === 1 ? 0 : 1;
      return [2 * points[at]! + axis, 2 * point + axis];
    });
    return [start.state, ...steps, finish.state];
  }

  private costOf(state: number): number {
    const { used } = this;
    const across = state & 1 ? 2 : 2 * this.columns;
    const beside = (used[state - across] ? COST.beside : 0) + (used[state + across] ? COST.beside : 0);
    return (
      used[state]! * COST.overlap +
      used[state ^ 1]! * COST.crossing +
      this.blocked[state >> 1]! * COST.blocked +
      beside
    );
  }

  /** An arrowhead needs more room than a line. */
  private portCost({ state, cost }: Port): number {
    const across = state & 1 ? 2 : 2 * this.columns;
    return cost + (this.used[state - across] || this.used[state + across] ? COST.bend : 0);
  }

  private extentOf(ports: Port[]): Box {
    const [xs, ys] = [
      ports.map(({ state }) => (state >> 1) % this.columns),
      ports.map(({ state }) => Math.floor((state >> 1) / this.columns)),
    ];
    return { x1: Math.min(...xs), y1: Math.min(...ys), x2: Math.max(...xs), y2: Math.max(...ys) };
  }

  /** The cheapest way, by A*. There always is one, as nothing is forbidden: crossing a box only costs much. */
  findWay(starts: Port[], finishes: Port[]): Way {
    const { costs, previous, columns } = this;
    const [goal, both] = [this.extentOf(finishes), this.extentOf([...starts, ...finishes])];
    const [x1, x2] = [Math.max(0, both.x1 - DETOUR), Math.min(columns - 1, both.x2 + DETOUR)];
    const [y1, y2] = [Math.max(0, both.y1 - DETOUR), Math.min(this.rows - 1, both.y2 + DETOUR)];
    costs.fill(2 ** 30, 2 * y1 * columns, 2 * (y2 + 1) * columns);
    const estimate = (x: number, y: number): number =>
      COST.step * (Math.max(0, goal.x1 - x, x - goal.x2) + Math.max(0, goal.y1 - y, y - goal.y2));
    // Costs are small whole numbers, so a list for each total is quicker than a heap.
    const queue: (number[] | undefined)[] = [];
    const reach = (state: number, x: number, y: number, cost: number, before: number): void => {
      if (cost >= costs[state]!) return;
      costs[state] = cost;
      previous[state] = before;
      (queue[cost + estimate(x, y)] ??= []).push(state);
    };
    starts.forEach((port, at) =>
      reach(
        port.state,
        (port.state >> 1) % columns,
        Math.floor((port.state >> 1) / columns),
        this.portCost(port) + this.costOf(port.state),
        -1 - at,
      ),
    );
    const ends = new Map(finishes.map((port) => [port.state, port]));
    let best = { cost: Infinity, finish: finishes[0]! };
    for (let total = 0; total < best.cost && total < queue.length; total++) {
      for (let state = queue[total]?.pop(); state !== undefined; state = queue[total]!.pop()) {
        const cost = costs[state]!;
        const x = (state >> 1) % columns;
        const y = ((state >> 1) - x) / columns;
        const left = estimate(x, y);
        if (cost + left !== total) continue;
        const finish = left === 0 ? ends.get(state) : undefined;
        if (finish && cost + this.portCost(finish) < best.cost)
          best = { cost: cost + this.portCost(finish), finish };
        reach(state ^ 1, x, y, cost + COST.bend + this.used[state ^ 1]! * COST.overlap, state);
        const stride = state & 1 ? 2 * columns : 2;
        const [dx, dy] = [1 - (state & 1), state & 1];
        if (x - dx >= x1 && y - dy >= y1)
          reach(state - stride, x - dx, y - dy, cost + COST.step + this.costOf(state - stride), state);
        if (x + dx <= x2 && y + dy <= y2)
          reach(state + stride, x + dx, y + dy, cost + COST.step + this.costOf(state + stride), state);
      }
    }
    const points: number[] = [];
    let state = best.finish.state;
    for (; state >= 0; state = previous[state]!) if (points.at(-1) !== state >> 1) points.push(state >> 1);
    return { points: points.reverse(), start: starts[-1 - state]!, finish: best.finish };
  }
}
