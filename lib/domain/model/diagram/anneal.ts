import { seededRandom } from "@/lib/domain/collections/seeded-random";
import type { Point } from "@/lib/domain/graph/layout/geometry";
import { CELL, type Slot } from "./slots";

/** Two nodes, by their number, that a line joins. */
export type Tie = [a: number, b: number, weight: number];

/** Either placed already, or looking for a slot of its group, or of any if it has none. */
export type Seeker = { fixed: Point } | { group: number | undefined };

/** In cells of line length. */
const CROSSING_COST = 1.6;
const BEND_COST = 0.25;
/** How many pairs of lines the search may test. Counting work and not time gives every machine the same result. */
const WORK = 36e6;

/** Assigns nodes to slots so that lines are short and cross little, by swapping them at ever lower tolerance. */
export function anneal(nodes: Seeker[], ties: Tie[], slots: Slot[]): Point[] {
  const random = seededRandom();
  const pick = (count: number): number => Math.floor(random() * count);
  const [x, y] = [new Float64Array(nodes.length), new Float64Array(nodes.length)];
  const [from, to, weight] = [0, 1, 2].map((part) => Float64Array.from(ties, (tie) => tie[part]!)) as [
    Float64Array,
    Float64Array,
    Float64Array,
  ];
  const tiesAt = nodes.map((): number[] => []);
  ties.forEach(([a, b], tie) => [a, b].forEach((node) => tiesAt[node]!.push(tie)));
  const slotOf = nodes.map(() => -1);
  const occupant = slots.map(() => -1);
  const groups = nodes.map((node) => ("group" in node ? node.group : undefined));
  const fits = (node: number, slot: number): boolean =>
    groups[node] === undefined || groups[node] === slots[slot]!.group;

  function locate(node: number, point: Point): void {
    // Off the exact grid, a line that runs through a node crosses some of that node's lines.
    x[node] = point.x / CELL.width + ((node * 37) % 101) / 1e5;
    y[node] = point.y / CELL.height + ((node * node * 53) % 103) / 1e5;
  }

  function put(node: number, slot: number): void {
    occupant[slot] = node;
    if (node < 0) return;
    slotOf[node] = slot;
    locate(node, slots[slot]!);
  }

  function crossingsOf(tie: number): number {
    const [a, b] = [from[tie]!, to[tie]!];
    const [ax, ay] = [x[a]!, y[a]!];
    const [dx, dy] = [x[b]! - ax, y[b]! - ay];
    let sum = 0;
    for (let other = 0; other < from.length; other++) {
      const c = from[other]!;
      const d = to[other]!;
      if (c === a || c === b || d === a || d === b) continue;
      const cx = x[c]! - ax;
      const cy = y[c]! - ay;
      const ex = x[d]! - ax;
      const ey = y[d]! - ay;
      if (dx * cy > dy * cx === dx * ey > dy * ex) continue;
      if (cx * ey > cy * ex !== (cx - dx) * (ey - dy) > (cy - dy) * (ex - dx)) sum += weight[other]!;
    }
    return sum;
  }

  function costAt(node: number, crossingCost: number): number {
    let cost = 0;
    for (const tie of tiesAt[node] ?? []) {
      const dx = Math.abs(x[from[tie]!]! - x[to[tie]!]!);
      const dy = Math.abs(y[from[tie]!]! - y[to[tie]!]!);
      const crossings = crossingCost && crossingCost * crossingsOf(tie);
      cost += weight[tie]! * (dx + 0.75 * dy + (dx > 0.1 && dy > 0.1 ? BEND_COST : 0) + crossings);
    }
    return cost;
  }

  const seekers = nodes.flatMap((node, index) => ("fixed" in node ? (locate(index, node.fixed), []) : index));
  // Those that need a slot of their own group choose first.
  for (const node of seekers.toSorted(
    (a, b) => Number(groups[a] === undefined) - Number(groups[b] === undefined),
  ))
    put(
      node,
      occupant.findIndex((taken, slot) => taken < 0 && fits(node, slot)),
    );

  function cool(moves: number, tolerance: number, crossingCost: number): void {
    for (let left = moves; left > 0; left--) {
      const node = seekers[pick(seekers.length)]!;
      const home = slotOf[node]!;
      const distance = (slot: number): number =>
        Math.abs(slots[slot]!.x - slots[home]!.x) + Math.abs(slots[slot]!.y - slots[home]!.y);
      // Near swaps are the ones that pay, so the nearest of a few is tried.
      let slot = pick(slots.length);
      for (let tries = pick(slots.length >> 2); tries > 0; tries--) {
        const other = pick(slots.length);
        if (other !== home && distance(other) < distance(slot)) slot = other;
      }
      const other = occupant[slot]!;
      if (slot === home || !fits(node, slot) || (other >= 0 && !fits(other, home))) continue;
      const before = costAt(node, crossingCost) + costAt(other, crossingCost);
      put(node, slot);
      put(other, home);
      const loss = costAt(node, crossingCost) + costAt(other, crossingCost) - before;
      if (loss < (random() * random() * tolerance * left) / moves) continue;
      put(node, home);
      put(other, slot);
    }
  }

  const choices = seekers.length * slots.length;
  const testsPerMove = 1 + (8 * ties.length * ties.length) / nodes.length;
  const affordable = Math.min(Math.floor(WORK / testsPerMove), 150 * choices);
  const rounds = Math.max(1, Math.min(6, Math.floor(affordable / (20 * choices))));
  let best = { cost: Infinity, slotOf };
  for (let round = 0; round < rounds && seekers.length > 0; round++) {
    cool(Math.min(40 * choices, 200_000), 9, 0);
    cool(Math.floor(affordable / rounds), affordable / rounds > 10 * choices ? 9 : 5, CROSSING_COST);
    const cost = nodes.reduce((sum, _, node) => sum + costAt(node, CROSSING_COST / 2), 0);
    if (cost < best.cost) best = { cost, slotOf: [...slotOf] };
  }
  return nodes.map((node, index) => {
    const { x, y } = "fixed" in node ? node.fixed : slots[best.slotOf[index]!]!;
    return { x, y };
  });
}
