import { groupBy } from "@/lib/domain/collections/group-by";
import { escapeXml, NOT_IN_XML, XML_DECLARATION } from "@/lib/domain/text/escape-xml";
import { boxAround, type Point, type Positions } from "../layout/geometry";
import { ICON_NAMES, iconMarkup } from "../style/icons";
import { EDGE_WIDTH, hasClass, NODE_SIZE, type Picture, type PictureEdge, type PictureNode } from "./picture";
import { shorten } from "./shorten";

type Colors = Record<"canvas" | "ink" | "muted" | "accentInk", string>;
type Disc = Point & { radius: number };

const MARGIN = 130;
/** The canvas shows only the captions that fit, but here all need room. */
const SPREAD = 1.5;
const LANE = 36;
const DASHES = { solid: "none", dashed: "6 3", dotted: "1.5 3" };

const round = (value: number): number => Math.round(value * 10) / 10;
const pair = ({ x, y }: Point): string => `${round(x)} ${round(y)}`;
const textOf = (text: string): string => escapeXml(text.replace(NOT_IN_XML, "\uFFFD"));

/** The point `distance` from `from` on the way to `to`. */
function towards(from: Point, to: Point, distance: number): Point {
  const share = distance / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

function arrowhead(disc: Disc, from: Point, size: number): string {
  const [tip, base] = [towards(disc, from, disc.radius + 2), towards(disc, from, disc.radius + 2 + size)];
  const [dx, dy] = [(base.y - tip.y) * 0.45, (tip.x - base.x) * 0.45];
  return `M${pair(tip)}L${pair({ x: base.x + dx, y: base.y + dy })}L${pair({ x: base.x - dx, y: base.y - dy })}Z`;
}

/** The control points of the edge in place `index` of the `count` between the same two vertices. */
function controlsOf(
  { source, target }: PictureEdge,
  from: Disc,
  to: Disc,
  index: number,
  count: number,
): [Point, Point] {
  if (source === target) {
    const reach = from.radius + LANE * (1 + index / 2);
    return [-1, 1].map((side) => ({ x: from.x + (side * reach) / 2, y: from.y - reach })) as [Point, Point];
  }
  const bend =
    ((index - (count - 1) / 2) * LANE * (source < target ? 1 : -1) * 2) /
    3 /
    (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  return [1 / 3, 2 / 3].map((share) => ({
    x: from.x + dx * share - dy * bend,
    y: from.y + dy * share + dx * bend,
  })) as [Point, Point];
}

function edgeSvg(
  edge: PictureEdge,
  from: Disc,
  to: Disc,
  [first, second]: [Point, Point],
  colors: Colors,
): string {
  const marked = hasClass(edge, "marked");
  const [color, width] = marked
    ? [colors.accentInk, 3]
    : [edge.color ?? colors.muted, edge.width ?? EDGE_WIDTH];
  const size = 5 + 2 * width;
  const twoWay = hasClass(edge, "two-way");
  const [start, end] = [
    towards(from, first, from.radius + (twoWay ? size : 0)),
    towards(to, second, to.radius + size),
  ];
  const middle = {
    x: (start.x + end.x + 3 * (first.x + second.x)) / 8,
    y: (start.y + end.y + 3 * (first.y + second.y)) / 8,
  };
  return [
    `<g${hasClass(edge, "faded") ? ' opacity="0.22"' : ""}>`,
    `<path d="M${pair(start)}C${[first, second, end].map(pair).join(" ")}" fill="none" stroke="${color}" stroke-width="${round(width)}" stroke-dasharray="${DASHES[edge.line ?? "solid"]}"/>`,
    `<path d="${arrowhead(to, second, size)}${twoWay ? arrowhead(from, first, size) : ""}" fill="${color}"/>`,
    edge.label && labelSvg(edge.label, { ...middle, y: middle.y + 3 }, 10, colors.muted, colors),
    "</g>",
  ].join("");
}

function labelSvg(text: string, { x, y }: Point, size: number, fill: string, colors: Colors): string {
  return `<text x="${round(x)}" y="${round(y)}" font-size="${size}" fill="${fill}" stroke="${colors.canvas}" stroke-width="3" paint-order="stroke">${textOf(text)}</text>`;
}

function nodeSvg(node: PictureNode, { x, y, radius }: Disc, colors: Colors): string {
  const icon = `<use href="#${node.icon}" transform="translate(${pair({ x, y })}) scale(${(radius / 21).toFixed(3)}) translate(-12 -12)"/>`;
  const disc = `<circle cx="${round(x)}" cy="${round(y)}" r="${round(radius)}" fill="${node.color ?? colors.muted}"/>`;
  return `<g${hasClass(node, "faded") ? ' opacity="0.22"' : ""}><title>${textOf(node.id)}</title>${disc}${node.icon ? icon : ""}</g>`;
}

/** The whole picture as a drawing that stands by itself, with every edge and caption. */
export function pictureSvg(
  { nodes, edges }: Picture,
  positions: Positions,
  colors: Colors,
): { svg: string; width: number; height: number } {
  const placed = nodes.flatMap((node) => {
    const at = positions.get(node.id);
    return at
      ? { node, disc: { x: at.x * SPREAD, y: at.y * SPREAD, radius: (node.size ?? NODE_SIZE) / 2 } }
      : [];
  });
  const discs = new Map(placed.map(({ node, disc }) => [node.id, disc]));
  const { x1, y1, x2, y2 } = boxAround(discs.values(), MARGIN) ?? { x1: 0, y1: 0, x2: 1, y2: 1 };
  const [width, height] = [Math.ceil(x2 - x1), Math.ceil(y2 - y1)];
  const parallels = groupBy(edges, ({ source, target }) => JSON.stringify([source, target].sort()));
  const lines = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${pair({ x: x1, y: y1 })} ${width} ${height}" font-family="Inter, system-ui, sans-serif" text-anchor="middle" stroke-linejoin="round">`,
    `<defs>${ICON_NAMES.filter((name) => nodes.some(({ icon }) => icon === name))
      .map((name) => `<g id="${name}">${iconMarkup(name)}</g>`)
      .join("")}</defs>`,
    `<rect x="${round(x1)}" y="${round(y1)}" width="${width}" height="${height}" fill="${colors.canvas}"/>`,
    ...[...parallels.values()].flatMap((group) =>
      group.flatMap((edge, index) => {
        const [from, to] = [discs.get(edge.source), discs.get(edge.target)];
        return from && to
          ? edgeSvg(edge, from, to, controlsOf(edge, from, to, index, group.length), colors)
          : [];
      }),
    ),
    ...placed.map(({ node, disc }) => nodeSvg(node, disc, colors)),
    ...placed.flatMap(({ node, disc }) =>
      node.label
        ? labelSvg(
            shorten(node.label, 40),
            { x: disc.x, y: disc.y + disc.radius + 14 },
            11,
            hasClass(node, "faded") ? colors.muted : colors.ink,
            colors,
          )
        : [],
    ),
    "</svg>",
  ];
  return { svg: `${XML_DECLARATION}${lines.join("\n")}\n`, width, height };
}
