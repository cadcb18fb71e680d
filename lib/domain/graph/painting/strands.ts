import { isPause, type Steps } from "@/lib/domain/collections/steps";
import { formatNumber } from "@/lib/domain/text/format";
import { hasClass, type PictureEdge } from "../drawing/picture";
import { arc, Clip, loop, partOf, speedAt, type Curve } from "./curve";
import { outerRadius } from "./discs";
import type { Line } from "./figure";
import type { Inked, Ration, Tone } from "./ration-ink";
import { blend, clamp, isDark, type Shape } from "./shapes";
import type { Sight } from "./sight";

/** One curve on screen: a whole line, or one edge of a line that has parted. */
export interface Strand extends Omit<Line, "beside"> {
  curve: Curve;
  /** The part of the curve that is in view and outside its two vertices. */
  start: number;
  end: number;
  tone: Tone;
  isFaint: boolean;
  color: string;
  width: number;
  alpha: number;
}

const LANE = 20;
const MIN_LANE = 7;
/** Lines part by themselves while the view then has no more curves than this. */
const MAX_PARTED = 60;
const MAX_LANES = { roomy: 6, chosen: 40 };
const MAP_BEND = { share: 0.13, most: 70 };
const DASHES = { solid: undefined, dashed: [6, 4], dotted: [1.5, 3.5] };

function lengthOf({ from, to }: Line, { x, y }: Sight): number {
  return Math.hypot(x[to]! - x[from]!, y[to]! - y[from]!);
}

/** Which lines are drawn edge by edge. */
function partingIn(sight: Sight, { inked }: Ration): (line: Line) => boolean {
  const { selection, chosen, unit } = sight;
  const curves = inked.reduce((sum, { line }) => sum + Math.min(line.edges.length, MAX_LANES.roomy), 0);
  const isFewChosen = chosen.size <= MAX_LANES.roomy;
  return (line) => {
    const { edges, from, to, beside = [line] } = line;
    if (edges.length === 1) return false;
    if (isFewChosen && chosen.has(line) && edges.some(({ id }) => selection.has(id)))
      return edges.length <= MAX_LANES.chosen;
    if (curves > MAX_PARTED) return false;
    const lanes = beside.reduce((sum, other) => sum + other.edges.length, 0);
    return lanes <= MAX_LANES.roomy && (from === to ? unit >= 8 : lengthOf(line, sight) >= 36 + lanes * LANE);
  };
}

function curveOf(line: Line, lane: number, lanes: number, sight: Sight): Curve {
  const { x, y, unit, placement } = sight;
  const { from, to } = line;
  if (from === to)
    return loop(x[from]!, y[from]!, outerRadius(from, sight), Math.max(7, unit * 1.9) * (1 + lane * 0.8));
  const length = lengthOf(line, sight);
  const gap = clamp((length * 0.6) / lanes, Math.min(MIN_LANE, length / 8), LANE);
  // On a map, arcs keep apart the routes that run along one another, and all bow northwards.
  const bow = placement.figure.picture.backdrop ? Math.min(MAP_BEND.most, length * MAP_BEND.share) : 0;
  const bend = (lane - (lanes - 1) / 2) * gap * (from < to ? 1 : -1) + bow * (x[from]! < x[to]! ? 1 : -1);
  return arc(x[from]!, y[from]!, x[to]!, y[to]!, bend);
}

function inkOf(
  { tone, isFaint, isLeaving }: Omit<Inked, "line">,
  edge: PictureEdge,
  width: number,
  { palette, placement }: Sight,
  { crowding }: Ration,
): Pick<Strand, "color" | "width" | "alpha"> {
  const isAccented = tone === "chosen" || (tone === "lifted" && !placement.figure.varied.color);
  const color = isAccented ? palette.accentInk : (edge.color ?? palette.muted);
  if (isFaint)
    return { color, width: 1, alpha: { chosen: 0.2, lifted: 0.035, plain: 0.06, dimmed: 0.025 }[tone] };
  const alpha = {
    chosen: 1 - 0.4 * crowding,
    lifted: 1 - (isAccented ? 0.55 : 0.2) * crowding,
    plain: 0.95 - 0.42 * crowding,
    dimmed: 0.26 - 0.14 * crowding,
  }[tone];
  return {
    color,
    alpha: alpha * (isLeaving ? 1 - 0.5 * crowding : 1),
    width: tone === "chosen" ? Math.max(width, 2.5 - 1.5 * crowding) : width,
  };
}

function reversed(curve: Curve): Curve {
  return curve.map((_, at) => curve[curve.length - 2 - at + 2 * (at % 2)]!);
}

/** The curves for the lines that were given ink, most important first. */
export function* strandsOf(sight: Sight, ration: Ration): Steps<Strand[]> {
  const { x, y, selection, placement } = sight;
  const isParted = partingIn(sight, ration);
  const lanesOf = (line: Line): number => (isParted(line) ? line.edges.length : 1);
  const clip = new Clip(sight);
  const strands: Strand[] = [];
  const add = (part: Omit<Line, "beside">, curve: Curve, ink: Omit<Inked, "line">): void => {
    const { tone, isFaint } = ink;
    const { from, to, edges, weight, twoWay } = part;
    let [start, end] = [0, 1];
    if (from !== to) {
      const isCut = curve.length === 4 && clip.take(x[from]!, y[from]!, x[to]!, y[to]!);
      start = Math.max(isCut ? clip.start : 0, outerRadius(from, sight) / speedAt(curve, 0));
      end = Math.min(isCut ? clip.end : 1, 1 - outerRadius(to, sight) / speedAt(curve, 1));
    }
    const { color, width, alpha } = inkOf(ink, edges[0]!, ration.widthOf(part), sight, ration);
    if (start < end)
      strands.push({
        from,
        to,
        edges,
        weight,
        twoWay,
        curve,
        start,
        end,
        tone,
        isFaint,
        color,
        width,
        alpha,
      });
  };
  for (const [at, ink] of ration.inked.entries()) {
    if (isPause(at)) yield;
    const { line } = ink;
    let [lane, lanes] = [0, 0];
    for (const other of line.beside ?? [line]) {
      if (other === line) lane = lanes;
      lanes += lanesOf(other);
    }
    if (!isParted(line)) {
      add(line, curveOf(line, lane, lanes, sight), ink);
      continue;
    }
    const isPicked = line.edges.some(({ id }) => selection.has(id));
    for (const edge of line.edges) {
      const curve = curveOf(line, lane++, lanes, sight);
      const isForth = placement.figure.placeOf.get(edge.source) === line.from;
      const [from, to] = isForth ? [line.from, line.to] : [line.to, line.from];
      const isChosen =
        hasClass(edge, "marked") || (isPicked && selection.has(edge.id)) || sight.pointed?.includes(edge.id);
      add(
        { from, to, edges: [edge], weight: edge.weight ?? 1, twoWay: hasClass(edge, "two-way") },
        isForth ? curve : reversed(curve),
        ink.tone === "chosen" && !isChosen ? { ...ink, tone: "plain" } : ink,
      );
    }
  }
  return strands;
}

/** What a strand says: its edges' label if they share one, and how many they are. */
export function labelOf({ edges, weight, tone, twoWay }: Strand, { placement }: Sight): string {
  const { varied } = placement.figure;
  const { label } = edges[0]!;
  const isAsked = tone === "chosen" && !hasClass(edges[0]!, "marked");
  const name = (varied.label || isAsked) && edges.every((edge) => edge.label === label) ? label : undefined;
  // Two arrowheads say that there are two edges.
  const count =
    weight > (twoWay && !isAsked ? 2 : 1) && (varied.weight || isAsked)
      ? `×${formatNumber(weight)}`
      : undefined;
  return [name, count].filter(Boolean).join(" ");
}

export function strandShape({ curve, start, end, color, width, alpha, edges, isFaint }: Strand): Shape {
  const dash = isFaint ? undefined : DASHES[edges[0]!.line ?? "solid"];
  return { kind: "curve", curve: partOf(curve, start, end), stroke: color, width, alpha, dash };
}

/** A strand's colour as text, which needs more contrast. */
export function textColorOf({ color, tone }: Strand, { palette }: Sight): string {
  return tone === "chosen" ? color : blend(color, palette.ink, isDark(palette) ? 0.35 : 0.5);
}
