import { isPause, type Steps } from "@/lib/domain/collections/steps";
import { EDGE_WIDTH, hasClass } from "../drawing/picture";
import { Clip } from "./curve";
import type { Line } from "./figure";
import { clamp } from "./shapes";
import { FOCUSED, FULL_RADIUS, type Sight } from "./sight";

export type Tone = "chosen" | "lifted" | "plain" | "dimmed";

/** A line that is to be drawn. */
export interface Inked {
  line: Line;
  tone: Tone;
  /** Drawn as a hairline that only shows where many run together. */
  isFaint: boolean;
  /** It leads out of view, and is not what ties a vertex in view to the rest. */
  isLeaving: boolean;
}

export interface Ration {
  /** Most important first. */
  inked: Inked[];
  /** How many lines have an end in view, and how many of those are drawn clearly. */
  inView: number;
  clear: number;
  /** From 0, with ink to spare, to 1. */
  crowding: number;
  widthOf: (line: Pick<Line, "edges" | "weight">) => number;
}

/** The share of the canvas that clear lines may cover, and that faint ones may, if none crossed another. */
const CLEAR_SHARE = 0.165;
const FAINT_SHARE = { inside: 0.42, leaving: 0.05 };
/** How much of the ink may be spent when the turn of each kind of line ends. */
const LIMITS = [1, 0.85, 0.3];
/** What clear lines get however many vertices there are. */
const MIN_SHARE = 0.06;
const MAX_FAINT = 7000;
/** So few lines are thinned rather than left out, and may overdraw the budget, as they overlap at their hubs. */
const MAX_THINNED = 600;
const LEEWAY = 1.35;
/** A line also tints the pixels beside it. */
const FRINGE = 0.8;

/** Tones in the order in which they are served. Each has lines inside the view, those that leave it, and those that pass. */
const TONES: Tone[] = ["chosen", "lifted", "plain", "dimmed"];

function toneOf(line: Line, { chosen, centres, emphasis, hasFocus }: Sight): number {
  const { from, to } = line;
  const edge = line.edges[0]!;
  if ((chosen.size > 0 && chosen.has(line)) || hasClass(edge, "marked")) return 0;
  if (!hasFocus) return hasClass(edge, "faded") ? 3 : 2;
  if (centres[from] || centres[to]) return 1;
  return emphasis[from] === FOCUSED && emphasis[to] === FOCUSED ? 2 : 3;
}

function widths({ placement, unit }: Sight, count: number): Ration["widthOf"] {
  const { maxWeight } = placement.figure;
  const thinning = clamp(Math.min(0.45 + unit / FULL_RADIUS, 1.75 - 0.45 * Math.log10(count + 1)), 0.5, 1);
  const widest = Math.min(5.5, 0.6 * Math.log2(maxWeight)) * (count > 1000 ? 0.5 : 1);
  return ({ edges, weight }) =>
    (edges[0]!.width ?? EDGE_WIDTH) *
    thinning *
    (weight > 1 ? 1 + widest * ((weight - 1) / (maxWeight - 1)) ** 0.7 : 1);
}

/**
 * Chooses the lines to draw, so that most of the canvas stays background however many there are. Those that only pass
 * through the view come last, and are the first to be left out.
 */
export function* rationInk(sight: Sight): Steps<Ration> {
  const { x, y, isInView, width, height, placement } = sight;
  const { lines } = placement.figure;
  const queues = Array.from({ length: TONES.length * 3 }, (): number[] => []);
  const lengths = new Float32Array(lines.length);
  const clip = new Clip(sight);
  let inView = 0;
  for (let place = 0; place < lines.length; place++) {
    if (isPause(place)) yield;
    const at = placement.lineOrder[place]!;
    const line = lines[at]!;
    const { from, to } = line;
    const ends = isInView[from]! + isInView[to]!;
    const dx = x[to]! - x[from]!;
    const dy = y[to]! - y[from]!;
    if (Number.isNaN(dx) || (!clip.take(x[from]!, y[from]!, x[to]!, y[to]!) && ends === 0)) continue;
    lengths[at] = Math.max(4, Math.sqrt(dx * dx + dy * dy) * (clip.end - clip.start));
    const isTie = ends === 1 && placement.bestLines[isInView[from] ? from : to] === at;
    queues[toneOf(line, sight) * 3 + (isTie ? 0 : 2 - ends)]!.push(at);
    if (ends > 0) inView++;
  }

  // Vertices take background too, though partly where lines run anyway.
  const discs = sight.shown.reduce((sum, node) => sum + Math.PI * sight.radii[node]! ** 2, 0);
  const budget = Math.max(MIN_SHARE * width * height, CLEAR_SHARE * width * height - discs / 2);
  const wanted = widths(sight, inView);
  // Lines get thinner before any is left out.
  const need =
    inView > MAX_THINNED
      ? 0
      : queues
          .flatMap((queue, place) => (place % 3 < 2 ? queue : []))
          .reduce((sum, at) => sum + lengths[at]! * (wanted(lines[at]!) + FRINGE), 0);
  const squeeze = clamp(((0.85 * budget) / need) ** 1.5, inView > 150 ? 0.62 : 0.5, 1);
  const widthOf: Ration["widthOf"] = (line) => wanted(line) * squeeze;
  const inked: Inked[] = [];
  let [spent, faintSpent, faint, clear] = [0, 0, 0, 0];
  for (const [place, queue] of queues.entries()) {
    const tone = TONES[Math.floor(place / 3)]!;
    const isPassing = place % 3 === 2;
    const isLeaving = place % 3 > 0;
    const limit =
      budget *
      (tone === "chosen" ? 1 : LIMITS[place % 3]!) *
      (inView <= MAX_THINNED && !isLeaving ? LEEWAY : 1);
    const faintLimit = (isLeaving ? FAINT_SHARE.leaving : FAINT_SHARE.inside) * width * height;
    for (const at of queue) {
      const line = lines[at]!;
      if (spent < limit) {
        spent += lengths[at]! * (widthOf(line) + FRINGE);
        inked.push({ line, tone, isFaint: false, isLeaving });
        if (!isPassing) clear++;
      } else if (!isPassing && faint < MAX_FAINT && faintSpent < faintLimit) {
        faintSpent += lengths[at]!;
        faint++;
        inked.push({ line, tone, isFaint: true, isLeaving });
      } else break;
    }
  }
  return { inked, inView, clear, crowding: Math.min(1, spent / budget), widthOf };
}
