import { isPause, type Steps } from "@/lib/domain/collections/steps";
import { formatNumber } from "@/lib/domain/text/format";
import { hasClass } from "../drawing/picture";
import { boxAt } from "../layout/geometry";
import { DISC, DOT, TEXT, type Occupancy } from "./occupancy";
import { blend, isDark, textShape, type Font, type Shape } from "./shapes";
import { DIMMED, FOCUSED, LIFTED, type Sight } from "./sight";

/** From this radius on, a vertex has its icon and may have a badge. */
export const ICON_RADIUS = 7.5;
const DOT_RADIUS = 6.5;
const LIFTED_DOT_RADIUS = 4.5;
const RING = 4.5;
const WHITE = "#ffffff";

/** With the rings around it. */
export function outerRadius(node: number, { placement, radii, selection }: Sight): number {
  const vertex = placement.figure.picture.nodes[node]!;
  const radius = radii[node]!;
  const isRinged = hasClass(vertex, "start") || (radius >= 5 && selection.has(vertex.id));
  return radius + (isRinged ? RING + 1 : vertex.count && placement.figure.groupsLead ? 3 : 0);
}

/** The font of a group's count, if that fits inside it. */
export function countFont(node: number, { placement, radii, measure }: Sight): Font | undefined {
  const { count } = placement.figure.picture.nodes[node]!;
  const radius = radii[node]!;
  if (!count || radius < 6.5) return undefined;
  return [Math.round(Math.min(17, Math.max(10, radius * 0.72))), 9]
    .map((size) => ({ size, weight: 650 }))
    .find((font) => measure(formatNumber(count), font) <= radius * 1.8);
}

export function occupyDiscs(sight: Sight, occupancy: Occupancy): void {
  const { shown, x, y, radii, emphasis, placement } = sight;
  for (const node of shown) {
    const isGroup = placement.figure.picture.nodes[node]!.count !== undefined;
    const isMinor =
      radii[node]! < (emphasis[node] === LIFTED ? LIFTED_DOT_RADIUS : DOT_RADIUS) &&
      emphasis[node] !== FOCUSED;
    const isDot = !isGroup && (isMinor || (emphasis[node] === DIMMED && radii[node]! < 12));
    occupancy.takeDisc(
      x[node]!,
      y[node]!,
      isDot ? radii[node]! : outerRadius(node, sight),
      isDot ? DOT : DISC,
    );
  }
}

function isOnTop(node: number, { placement, emphasis }: Sight): boolean {
  return emphasis[node] === FOCUSED || hasClass(placement.figure.picture.nodes[node]!, "start");
}

/** The counts of the groups that have one inside, as long as no more important vertex covers it. */
export function placeCounts(sight: Sight, occupancy: Occupancy): Map<number, Shape> {
  const counts = new Map<number, Shape>();
  for (const node of sight.shown) {
    const font = countFont(node, sight);
    if (!font && isOnTop(node, sight))
      occupancy.takeDisc(sight.x[node]!, sight.y[node]!, outerRadius(node, sight), DISC);
    if (!font) continue;
    const [at, count] = [
      { x: sight.x[node]!, y: sight.y[node]! },
      sight.placement.figure.picture.nodes[node]!.count,
    ];
    const fill =
      sight.emphasis[node] === DIMMED
        ? blend(sight.palette.canvas, sight.palette.ink, 0.5)
        : sight.placement.figure.groupsLead
          ? WHITE
          : blend(sight.palette.canvas, sight.palette.ink, 0.85);
    const shape = textShape(formatNumber(count ?? 0), at, font, sight.measure, { fill });
    const box = boxAt(at, { width: shape.length, height: font.size + 2 });
    if (!occupancy.isFree(box, TEXT | DISC)) continue;
    occupancy.take(box, TEXT);
    occupancy.takeDisc(at.x, at.y, sight.radii[node]!, DISC);
    counts.set(node, shape);
  }
  return counts;
}

/** The vertices, least important first so that the others lie on top. `named` ones stand out among dots. */
export function* discShapes(
  sight: Sight,
  named: ReadonlySet<number>,
  counts: ReadonlyMap<number, Shape>,
): Steps<Shape[]> {
  const { palette, placement, selection, emphasis, shown } = sight;
  const blends = new Map<string, string>();
  const paler = (color: string, share: number): string => {
    const key = color + share;
    if (!blends.has(key)) blends.set(key, blend(palette.canvas, color, share));
    return blends.get(key)!;
  };
  const isCrowd = shown.length > 4 * named.size && sight.unit < DOT_RADIUS;
  const shapes: Shape[] = [];
  const layerOf = (node: number): number =>
    counts.has(node) || isOnTop(node, sight) ? 2 : Number(named.has(node));
  for (const node of [0, 1, 2].flatMap((layer) =>
    shown.filter((other) => layerOf(other) === layer).reverse(),
  )) {
    if (isPause(shapes.length)) yield;
    const vertex = placement.figure.picture.nodes[node]!;
    const [x, y, radius] = [sight.x[node]!, sight.y[node]!, sight.radii[node]!];
    const { color = palette.muted, icon, count, id } = vertex;
    const isDimmed = emphasis[node] === DIMMED;
    const recedes = isCrowd && !named.has(node) && emphasis[node] !== FOCUSED;
    const isHollow = count !== undefined && !placement.figure.groupsLead;
    const solid = isDimmed ? paler(color, 0.26) : recedes && !isDark(palette) ? paler(color, 0.85) : color;
    const fill = isHollow ? paler(color, isDimmed ? 0.06 : 0.18) : solid;
    const ring = (
      more: number,
      paint: { fill?: string; stroke?: string; width?: number; alpha?: number },
    ): void => void shapes.push({ kind: "disc", x, y, radius: radius + more, ...paint });
    if (id === sight.welcoming) ring(8, { fill: palette.success, alpha: 0.5 });
    if (selection.has(id)) ring(Math.min(RING + 2, radius), { fill: palette.accentInk, alpha: 0.4 });
    if (count && !isHollow) ring(3, { fill: paler(color, isDimmed ? 0.1 : 0.3) });
    if (hasClass(vertex, "start"))
      ring(RING, {
        fill: selection.has(id) ? undefined : palette.canvas,
        stroke: isDimmed ? paler(palette.ink, 0.4) : palette.ink,
        width: 2,
      });
    const isPinned = hasClass(vertex, "pinned");
    const isOutlined = isCrowd && named.has(node) && radius < ICON_RADIUS && !isDimmed && !count;
    const rim = isHollow ? solid : radius >= 3 && !count ? palette.canvas : undefined;
    const stroke = isPinned || isOutlined ? palette.ink : rim;
    shapes.push({
      kind: "disc",
      x,
      y,
      radius,
      fill,
      stroke,
      width: isPinned ? Math.min(2.5, radius / 3) : 1,
    });
    const inside = counts.get(node);
    if (inside) shapes.push(inside);
    else if (icon && !count && radius >= ICON_RADIUS)
      shapes.push({
        kind: "icon",
        icon,
        x,
        y,
        size: radius * 1.15,
        stroke: isDimmed && isDark(palette) ? paler(WHITE, 0.4) : WHITE,
      });
  }
  return shapes;
}
