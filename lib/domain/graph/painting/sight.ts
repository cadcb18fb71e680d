import { formatNumber } from "@/lib/domain/text/format";
import { hasClass } from "../drawing/picture";
import type { Box, Positions, Size, Viewport } from "../layout/geometry";
import type { Line } from "./figure";
import type { Placement } from "./placement";
import { clamp, type MeasureText, type Palette } from "./shapes";

/** How a picture is looked at. */
export interface Viewing extends Viewport, Size {
  palette: Palette;
  measure: MeasureText;
  selection: ReadonlySet<string>;
  /** The vertex or the line's edges under the pointer. */
  pointed?: readonly string[];
  /** A vertex on which a new edge would be welcome. */
  welcoming?: string;
  /** Short notes on vertices, by id. */
  badges?: ReadonlyMap<string, string>;
  /** Where the vertices that are being dragged are now. */
  dragged?: Positions;
  /** What floats over the canvas, where text would be hidden. */
  covered?: readonly Box[];
}

export const DIMMED = 0;
const PLAIN = 1;
/** A neighbour of what is in focus. */
export const LIFTED = 2;
export const FOCUSED = 3;

/** The vertices as one frame has them, in pixels on screen. */
export interface Sight extends Viewing {
  placement: Placement;
  x: Float64Array;
  y: Float64Array;
  radii: Float32Array;
  /** The radius of a usual vertex. */
  unit: number;
  /** From `DIMMED` to `FOCUSED`. */
  emphasis: Uint8Array;
  isInView: Uint8Array;
  /** The vertices in view, most important first. */
  shown: number[];
  /** The lines that are selected or pointed at. */
  chosen: ReadonlySet<Line>;
  /** The vertices whose lines are lifted. */
  centres: Uint8Array;
  hasFocus: boolean;
}

export const FULL_RADIUS = 15;
const MIN_RADIUS = 1.4;
const START_RADIUS = 9;
const GROUP_RADIUS = 6.5;
const FOCUS_RADIUS = 5;
/** With more vertices selected, their neighbours would be most of the picture. */
const MAX_CENTRES = 12;

/** Just enough to hold the count. */
function countRadius(count: number): number {
  return Math.max(GROUP_RADIUS, 1.4 + 2.8 * formatNumber(count).length);
}

function emphasise(
  { figure: { picture, placeOf, lines } }: Placement,
  { selection, pointed = [] }: Viewing,
): Pick<Sight, "emphasis" | "chosen" | "centres" | "hasFocus"> {
  const placesOf = (ids: Iterable<string>): number[] => [...ids].flatMap((id) => placeOf.get(id) ?? []);
  const [selected, under] = [placesOf(selection), placesOf(pointed)];
  const hasFocus = selected.length + under.length > 0;
  const emphasis = Uint8Array.from(picture.nodes, (node) =>
    hasFocus || hasClass(node, "faded") ? DIMMED : PLAIN,
  );
  const centres = new Uint8Array(emphasis.length);
  for (const node of under.length > 0 || selected.length > MAX_CENTRES ? under : selected) centres[node] = 1;
  const chosen = new Set<Line>();
  const hasEdges = selection.size > selected.length || pointed.length > under.length;
  for (const line of hasFocus || hasEdges ? lines : []) {
    const first = line.edges[0]!;
    if (hasEdges && (first.id === pointed[0] || line.edges.some(({ id }) => selection.has(id))))
      chosen.add(line);
    if (
      centres[line.from] ||
      centres[line.to] ||
      (hasFocus && (chosen.has(line) || hasClass(first, "marked")))
    )
      emphasis[line.from] = emphasis[line.to] = LIFTED;
  }
  for (const node of [...selected, ...under]) emphasis[node] = FOCUSED;
  return { emphasis, chosen, centres, hasFocus };
}

/** Vertices grow with the zoom only until they have their full size. From there on, only the room between them does. */
export function sightOf(placement: Placement, viewing: Viewing): Sight {
  const { figure, room, usualRoom } = placement;
  const { zoom, pan, width, height } = viewing;
  const x = placement.x.map((value) => value * zoom + pan.x);
  const y = placement.y.map((value) => value * zoom + pan.y);
  for (const [id, point] of viewing.dragged ?? []) {
    const node = figure.placeOf.get(id);
    if (node !== undefined) [x[node], y[node]] = [point.x * zoom + pan.x, point.y * zoom + pan.y];
  }
  const isInView = Uint8Array.from(x, (left, node) =>
    Number(
      left > -FULL_RADIUS &&
        left < width + FULL_RADIUS &&
        y[node]! > -FULL_RADIUS &&
        y[node]! < height + FULL_RADIUS,
    ),
  );
  const inView = figure.ranked.filter((node) => isInView[node]);
  const focus = emphasise(placement, viewing);
  const { emphasis } = focus;

  // Few vertices may be large however close they stand, and many must leave the canvas mostly free.
  const share = Math.sqrt((width * height) / x.length);
  const unit = clamp(
    Math.max(usualRoom * zoom * 0.33, Math.min(share * 0.075, usualRoom * zoom * 0.7)),
    MIN_RADIUS,
    FULL_RADIUS,
  );
  // Among dots, a hub must be much larger to be noticed.
  const maxDegree = figure.degrees.reduce((most, degree) => Math.max(most, degree), 30);
  const hubStress = 1.7 * (1 - unit / FULL_RADIUS) ** 3;
  const radii = figure.scales.map((scale, node) => {
    if (!isInView[node]) return unit * scale;
    const vertex = figure.picture.nodes[node]!;
    const hub = 1 + hubStress * Math.sqrt(figure.degrees[node]! / maxDegree);
    const stressed = vertex.count ? scale : scale * hub;
    const least = Math.max(
      vertex.count
        ? figure.groupsLead
          ? GROUP_RADIUS * scale
          : countRadius(vertex.count)
        : MIN_RADIUS * Math.sqrt(stressed),
      hasClass(vertex, "start") ? Math.min(START_RADIUS, share / 3) : 0,
      emphasis[node] === FOCUSED && viewing.selection.size <= MAX_CENTRES ? FOCUS_RADIUS : 0,
    );
    const wanted = unit * stressed * (vertex.count ? 0.95 : 1);
    return Math.max(least, Math.min(wanted, Math.max(room[node]! * zoom * 0.9, wanted / 2)));
  });
  const shown = [FOCUSED, LIFTED, PLAIN, DIMMED].flatMap((level) =>
    inView.filter((node) => emphasis[node] === level),
  );
  return { ...viewing, ...focus, placement, x, y, radii, unit, isInView, shown };
}
