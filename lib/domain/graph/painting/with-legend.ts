import { formatNumber } from "@/lib/domain/text/format";
import { shorten } from "../drawing/shorten";
import type { IconName } from "../style/icons";
import type { Sheet } from "./frame";
import { textShape, type Font, type Shape } from "./shapes";
import type { Viewing } from "./sight";

export interface LegendSection {
  title?: string;
  entries: readonly { label: string; color: string; icon?: IconName; count?: number }[];
}

const MARGIN = 16;
const ROW = 24;
const SYMBOL = 20;
const GAP = 18;
const FONT = { size: 12, weight: 500 };
const TITLE_FONT = { size: 12, weight: 650 };

function symbolShapes({ color, icon }: LegendSection["entries"][number], x: number, y: number): Shape[] {
  if (icon === "arrow") return [{ kind: "icon", icon, x, y, size: 16, stroke: color }];
  const disc: Shape = { kind: "disc", x, y, radius: icon ? 8 : 5.5, fill: color };
  return icon ? [disc, { kind: "icon", icon, x, y, size: 10, stroke: "#ffffff" }] : [disc];
}

/** The sheet with the legend in a band below it, where it hides nothing. */
export function withLegend(
  sheet: Sheet,
  sections: readonly LegendSection[],
  { palette, measure }: Pick<Viewing, "palette" | "measure">,
): Sheet {
  const shapes: Shape[] = [];
  let [x, y] = [MARGIN, sheet.height + 8 - ROW / 2];
  const newRow = (): void => void ([x, y] = [MARGIN, y + ROW]);
  const write = (text: string, font: Font, fill: string, after: number): void => {
    const length = measure(text, font);
    shapes.push(textShape(text, { x: x + length / 2, y }, font, measure, { fill }));
    x += length + after;
  };
  for (const { title, entries } of sections.filter((section) => section.entries.length > 0)) {
    newRow();
    if (title) write(shorten(title, 40), TITLE_FONT, palette.ink, GAP - 6);
    for (const entry of entries) {
      const [label, count] = [
        shorten(entry.label, 40),
        entry.count === undefined ? "" : formatNumber(entry.count),
      ];
      if (x > MARGIN && x + SYMBOL + measure(`${label}  ${count}`, FONT) > sheet.width - MARGIN) newRow();
      shapes.push(...symbolShapes(entry, x + 8, y));
      x += SYMBOL;
      write(label, FONT, palette.ink, count ? 5 : GAP);
      if (count) write(count, FONT, palette.muted, GAP);
    }
  }
  if (shapes.length === 0) return sheet;
  const { width, background } = sheet;
  const [top, height] = [sheet.height, y + ROW / 2 + 8];
  const band: Shape[] = [
    { kind: "plate", x1: 0, y1: top, x2: width, y2: height, radius: 0, fill: palette.surface },
    { kind: "curve", curve: [0, top + 0.5, width, top + 0.5], stroke: palette.lineStrong, width: 1 },
  ];
  return { width, height, background, shapes: [...sheet.shapes, ...band, ...shapes] };
}
