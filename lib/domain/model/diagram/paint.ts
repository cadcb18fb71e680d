import { centreOf, sizeOf, type Box, type Point } from "@/lib/domain/graph/layout/geometry";
import type { CollectionLook } from "@/lib/domain/graph/style/collection-look";
import { ICONS } from "@/lib/domain/graph/style/icons";
import type { AreaFrame } from "./area-frames";
import { areaId, type FieldRow } from "./diagram";
import type { DrawnCard, DrawnLink } from "./draw-diagram";
import type { EndLabel } from "./end-labels";
import { mark, type Mark } from "./marks";
import type { Arrow } from "./route-links";
import { badgesOf, FONT, METRICS, type Face } from "./size-cards";
import { clipText, textWidth } from "./text-width";

export type Colours = Record<"canvas" | "surface" | "ink" | "muted" | "line" | "accent", string>;

export interface Paints {
  colours: Colours;
  lookOf: (id: string) => CollectionLook;
  /** What the draft adds or reshapes is drawn dashed. */
  isDrafted?: (id: string) => boolean;
}

const CORNER = 7;
const HEAD = { length: 7, halfWidth: 3.4 };
const DASHES = "5 3";

function rect(box: Box, attributes: Mark["attributes"]): Mark {
  return mark("rect", { x: box.x1, y: box.y1, ...sizeOf(box), ...attributes });
}

function towards(from: Point, to: Point, distance: number): Point {
  return { x: from.x + Math.sign(to.x - from.x) * distance, y: from.y + Math.sign(to.y - from.y) * distance };
}

const at = ({ x, y }: Point): string => `${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`;

export function pathOf(points: Point[]): string {
  const apart = (a: Point, b: Point): number => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
  const steps = points.map((point, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before || !after) return `${before ? "L" : "M"}${at(point)}`;
    const radius = Math.min(CORNER, apart(before, point) / 2, apart(point, after) / 2);
    return `L${at(towards(point, before, radius))}Q${at(point)} ${at(towards(point, after, radius))}`;
  });
  return steps.join("");
}

export function paintArrow(
  { link, source, target, points }: Arrow,
  colour: string,
  { isDrafted }: Paints,
  width = 1.5,
): Mark {
  const tip = points.at(-1)!;
  const before = points.at(-2) ?? tip;
  const base = towards(tip, before, HEAD.length);
  const [dx, dy] = before.y === tip.y ? [0, HEAD.halfWidth] : [HEAD.halfWidth, 0];
  const line = [...points.slice(0, -1), towards(tip, before, 3)];
  // Lines that share a trunk must be drawn from it, or their dashes would fill each other's gaps.
  const d = pathOf(target === link ? line.reverse() : line);
  return mark(
    "g",
    { "data-arrow": [link, source, target].join("/") },
    mark("path", {
      d,
      fill: "none",
      stroke: colour,
      strokeWidth: width,
      strokeDasharray: isDrafted?.(link) ? DASHES : undefined,
    }),
    mark("path", {
      d: `M${at(tip)}L${at({ x: base.x + dx, y: base.y + dy })}L${at({ x: base.x - dx, y: base.y - dy })}Z`,
      fill: colour,
    }),
  );
}

function paintRow(row: FieldRow, { x, y }: Point, width: number, { ink, muted, accent }: Colours): Mark[] {
  const badge = badgesOf(row);
  const right = x + width - METRICS.pad - (badge ? METRICS.badge + 4 : 0);
  const type = clipText(row.type, FONT.small, width / 2);
  const name = clipText(
    row.name,
    FONT.small,
    right - x - METRICS.pad - textWidth(`${type}${row.required ? "*" : ""}`, FONT.small) - 4,
  );
  const flags = [
    row.type,
    row.required && "required",
    row.unique && "unique",
    row.indexed && "indexed",
  ].filter(Boolean);
  const square = { x1: right + 4, y1: y - 10.5, x2: right + 4 + METRICS.badge, y2: y + 2.5 };
  return [
    mark(
      "g",
      { "data-field": row.name },
      mark("title", {}, `${row.name}: ${flags.join(", ")}`),
      mark(
        "text",
        { x: x + METRICS.pad, y, fill: ink },
        name,
        row.required && mark("tspan", { fill: accent, fontWeight: 600 }, "*"),
      ),
      mark("text", { x: right, y, fill: muted, textAnchor: "end" }, type),
      badge !== "" && [
        rect(square, { rx: 3, fill: accent, fillOpacity: 0.14 }),
        mark(
          "text",
          {
            x: centreOf(square).x,
            y: y - 0.5,
            fill: accent,
            fontSize: 10,
            fontWeight: 600,
            textAnchor: "middle",
          },
          badge,
        ),
      ],
    ),
  ];
}

function paintFields({ columns, footer, head }: Face, box: Box, colours: Colours): Mark | undefined {
  if (columns.length === 0) return undefined;
  const width = sizeOf(box).width / columns.length;
  const baseline = (row: number): number => box.y1 + head + 15 + row * METRICS.row;
  return mark(
    "g",
    { fontSize: FONT.small },
    mark("path", { d: `M${at({ x: box.x1, y: box.y1 + head })}H${box.x2}`, stroke: colours.line }),
    columns.flatMap((rows, column) =>
      rows.flatMap((row, index) =>
        paintRow(row, { x: box.x1 + column * width, y: baseline(index) }, width, colours),
      ),
    ),
    footer !== undefined &&
      mark(
        "text",
        {
          x: box.x1 + METRICS.pad,
          y: baseline(columns[0]!.length),
          fill: colours.muted,
          fontStyle: "italic",
        },
        clipText(footer, FONT.small, sizeOf(box).width - METRICS.pad),
      ),
  );
}

function paintTitle(lines: string[], { x, y }: Point, attributes: Mark["attributes"]): Mark {
  return mark(
    "text",
    { "data-name": "", ...attributes },
    lines.map((line, index) => mark("tspan", { x, y: y + index * METRICS.titleLine }, line)),
  );
}

export function paintCard({ card, box, face }: DrawnCard, { colours, lookOf, isDrafted }: Paints): Mark {
  const { color, icon } = lookOf(card.id);
  const x = box.x1 + METRICS.pad + (face.icon ? METRICS.icon : 1);
  const disc = { x: box.x1 + METRICS.pad + 9, y: box.y1 + face.head / 2 };
  const strokes = ICONS[icon].map(([tag, attributes]) => mark(tag, attributes));
  const stacked = { x1: box.x1 + 3, y1: box.y1 - 3, x2: box.x2 + 3, y2: box.y2 - 3 };
  return mark(
    "g",
    { "data-node": card.id },
    card.members && rect(stacked, { rx: 6, fill: colours.surface, stroke: color }),
    rect(box, { rx: 6, fill: colours.surface }),
    mark("path", {
      d:
        face.columns.length > 0
          ? `M${box.x1} ${box.y1 + face.head}V${box.y1 + 6}q0-6 6-6H${box.x2 - 6}q6 0 6 6V${box.y1 + face.head}Z`
          : undefined,
      fill: color,
      fillOpacity: 0.13,
    }),
    rect(box, {
      "data-box": "",
      rx: 6,
      fill: color,
      fillOpacity: face.columns.length > 0 ? 0 : 0.13,
      stroke: color,
      strokeWidth: 1.25,
      strokeDasharray: isDrafted?.(card.id) ? DASHES : undefined,
    }),
    face.icon && [
      mark("circle", { cx: disc.x, cy: disc.y, r: 9.5, fill: color }),
      mark(
        "g",
        {
          transform: `translate(${at({ x: disc.x - 6, y: disc.y - 6 })}) scale(.5)`,
          fill: "none",
          stroke: "#fff",
          strokeWidth: 2.5,
          strokeLinecap: "round",
          strokeLinejoin: "round",
        },
        strokes,
      ),
    ],
    paintTitle(
      face.title,
      { x, y: box.y1 + 18 },
      { fontSize: FONT.title, fontWeight: 600, fill: colours.ink },
    ),
    face.note !== undefined &&
      mark("text", { x, y: box.y1 + face.head - 9, fontSize: FONT.small, fill: colours.muted }, face.note),
    paintFields(face, box, colours),
  );
}

function paintEndLabel({ text, box }: EndLabel, { ink, canvas }: Colours): Mark {
  const halo = { stroke: canvas, strokeWidth: 3, strokeLinejoin: "round", paintOrder: "stroke" };
  const place = { x: centreOf(box).x, y: box.y2 - 1, textAnchor: "middle" };
  return mark(
    "text",
    { "data-cardinality": "", ...place, fontSize: FONT.small, fontWeight: 600, fill: ink, ...halo },
    text,
  );
}

/** A junction has a strong border, as lines meet there. A plain definition's name lies on its line. */
export function paintLabel(
  { link, box, face, endLabels = [] }: DrawnLink,
  colour: string,
  { colours }: Paints,
): Mark | undefined {
  if (!box) return undefined;
  const framed = link.junction || Boolean(face?.columns.length);
  const x = face?.note === undefined && !face?.columns.length ? centreOf(box).x : undefined;
  return mark(
    "g",
    { "data-node": link.id },
    mark("title", {}, [link.id, ...(link.constraints?.sentences ?? [])].join("\n")),
    rect(box, {
      "data-box": "",
      rx: face?.columns.length ? 6 : 9,
      fill: colours.surface,
      stroke: framed ? colour : colours.line,
      strokeWidth: face ? 1.25 : 2.5,
    }),
    face &&
      paintTitle(
        face.title,
        { x: x ?? box.x1 + 7, y: box.y1 + 13 },
        {
          fontSize: FONT.small,
          fontWeight: 500,
          fill: colours.ink,
          textAnchor: x === undefined ? undefined : "middle",
        },
      ),
    face?.note !== undefined &&
      mark(
        "text",
        { x: box.x2 - 7, y: box.y1 + 13, fontSize: FONT.small, fill: colours.muted, textAnchor: "end" },
        face.note,
      ),
    face?.remarks?.map((line, index) =>
      mark(
        "text",
        {
          x: x ?? box.x1 + 7,
          y: box.y1 + 13 + (face.title.length + index) * METRICS.titleLine,
          fontSize: FONT.small,
          fontStyle: "italic",
          fill: colours.muted,
          textAnchor: x === undefined ? undefined : "middle",
        },
        line,
      ),
    ),
    face && paintFields(face, box, colours),
    face && endLabels.map((label) => paintEndLabel(label, colours)),
  );
}

export function paintArea({ area, box, title, titleBox }: AreaFrame, { colours, lookOf }: Paints): Mark {
  const { color } = lookOf(areaId(area));
  return mark(
    "g",
    { "data-area": area },
    rect(box, { rx: 10, fill: color, fillOpacity: 0.08, stroke: color, strokeOpacity: 0.35 }),
    mark(
      "text",
      { x: titleBox.x1, y: titleBox.y2 - 2, fontSize: FONT.small, fontWeight: 600, fill: colours.muted },
      title,
    ),
  );
}
