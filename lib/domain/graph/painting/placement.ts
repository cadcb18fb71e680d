import { isPause, type Steps } from "@/lib/domain/collections/steps";
import { hasClass } from "../drawing/picture";
import type { Positions } from "../layout/geometry";
import type { Figure } from "./figure";

/** A figure with its positions, and what holds at any zoom. Lengths are in the picture's coordinates. */
export interface Placement {
  figure: Figure;
  /** NaN for a node with no position yet. */
  x: Float64Array;
  y: Float64Array;
  /** The radius at which each node would touch another, if all grew alike. */
  room: Float64Array;
  /** The room that is usual for a node of the usual size. */
  usualRoom: number;
  /** The lines' places, in the order in which they are given ink. */
  lineOrder: Uint32Array;
  /** The place of the line that ties each node best to the rest, or -1. */
  bestLines: Int32Array;
}

const LONE_ROOM = 1000;
const GRADES = 256;
/** Somewhat above the median, as leaves in tight bunches would keep all others small. */
const USUAL = 0.65;

/** Sweeps along a slanted axis, as layouts put many vertices in one row or column. */
function* roomsOf(x: Float64Array, y: Float64Array, scales: Float32Array): Steps<Float64Array> {
  const along = x.map((value, node) => value * 0.8 + y[node]! * 0.6);
  const order = [...x.keys()].filter((node) => !Number.isNaN(x[node])).sort((a, b) => along[a]! - along[b]!);
  const largest = scales.reduce((most, scale) => Math.max(most, scale), 0);
  const rooms = new Float64Array(x.length);
  for (let place = 0; place < order.length; place++) {
    if (isPause(place)) yield;
    const node = order[place]!;
    let least = LONE_ROOM;
    for (let step = -1; step <= 1; step += 2) {
      for (let next = place + step; next >= 0 && next < order.length; next += step) {
        const other = order[next]!;
        if (Math.abs(along[other]! - along[node]!) >= least * (scales[node]! + largest)) break;
        const dx = x[other]! - x[node]!;
        const dy = y[other]! - y[node]!;
        least = Math.min(least, Math.sqrt(dx * dx + dy * dy) / (scales[node]! + scales[other]!));
      }
    }
    rooms[node] = least * scales[node]!;
  }
  return rooms;
}

/** First each vertex's best line, so that none seems to stand alone; then heavy and short ones, between hubs or at the start. */
function* orderLines(
  { lines, degrees, picture }: Figure,
  x: Float64Array,
  y: Float64Array,
): Steps<Pick<Placement, "lineOrder" | "bestLines">> {
  const isStart = picture.nodes.map((node) => hasClass(node, "start"));
  const grades = new Uint8Array(lines.length);
  const best = new Int32Array(x.length).fill(-1);
  const bestWorth = new Float64Array(x.length);
  const offer = (node: number, line: number, worth: number): void => {
    if (!(worth > bestWorth[node]!)) return;
    bestWorth[node] = worth;
    best[node] = line;
  };
  for (let at = 0; at < lines.length; at++) {
    if (isPause(at)) yield;
    const { from, to, weight } = lines[at]!;
    const dx = x[from]! - x[to]!;
    const dy = y[from]! - y[to]!;
    const worth = weight / Math.sqrt(Math.sqrt(dx * dx + dy * dy) + 1);
    const standing =
      Math.sqrt(Math.min(degrees[from]!, degrees[to]!)) * (isStart[from] || isStart[to] ? 3 : 1);
    grades[at] = Math.max(0, Math.min(GRADES / 2 - 1, 50 + 4 * Math.log2(worth * standing) || 0));
    if (from === to) continue;
    offer(from, at, worth * worth * Math.sqrt(degrees[to]!));
    offer(to, at, worth * worth * Math.sqrt(degrees[from]!));
  }
  for (const line of best) if (line >= 0) grades[line]! |= GRADES / 2;
  yield;
  // A counting sort, as comparing 100,000 lines cannot be paused.
  const starts = new Uint32Array(GRADES + 1);
  for (const grade of grades) starts[GRADES - grade]!++;
  for (let at = 1; at <= GRADES; at++) starts[at]! += starts[at - 1]!;
  const order = new Uint32Array(lines.length);
  grades.forEach((grade, line) => (order[starts[GRADES - 1 - grade]!++] = line));
  return { lineOrder: order, bestLines: best };
}

export function* placementOf(figure: Figure, positions: Positions): Steps<Placement> {
  const points = figure.picture.nodes.map(({ id }) => positions.get(id));
  const x = Float64Array.from(points, (point) => point?.x ?? NaN);
  const y = Float64Array.from(points, (point) => point?.y ?? NaN);
  const room = yield* roomsOf(x, y, figure.scales);
  const rooms = room.map((value, node) => value / figure.scales[node]!).filter((value) => value > 0);
  const usualRoom = rooms.sort()[Math.floor(rooms.length * USUAL)] ?? LONE_ROOM;
  return { figure, x, y, room, usualRoom, ...(yield* orderLines(figure, x, y)) };
}
