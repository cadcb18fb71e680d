import { sizeOf, type Size } from "@/lib/domain/graph/layout/geometry";
import type { Drawing } from "./draw-diagram";
import { mark, markupOf } from "./marks";
import { paintArea, paintArrow, paintCard, paintLabel, type Colours, type Paints } from "./paint";

/** A file is light, whatever the theme, as it ends up in documents and on paper. */
const PAPER: Colours = {
  canvas: "#ffffff",
  surface: "#ffffff",
  ink: "#1b1c22",
  muted: "#5f616d",
  line: "#e3e3e7",
  accent: "#4149c8",
};

/** The whole diagram as a file of its own. `style` may bring the font along. */
export function diagramSvg(drawing: Drawing, lookOf: Paints["lookOf"], style = ""): { svg: string } & Size {
  const paints = { colours: PAPER, lookOf };
  const [x, y] = [Math.floor(drawing.bounds.x1), Math.floor(drawing.bounds.y1)];
  const [width, height] = [Math.ceil(sizeOf(drawing.bounds).width), Math.ceil(sizeOf(drawing.bounds).height)];
  const svg = mark(
    "svg",
    {
      xmlns: "http://www.w3.org/2000/svg",
      width,
      height,
      viewBox: `${x} ${y} ${width} ${height}`,
      fontFamily: "Inter, 'Inter Variable', Helvetica, Arial, sans-serif",
    },
    style !== "" && mark("style", {}, style),
    mark("rect", { x, y, width, height, fill: PAPER.canvas }),
    drawing.areas.map((area) => paintArea(area, paints)),
    drawing.links.flatMap(({ link, arrows }) =>
      arrows.map((arrow) => paintArrow(arrow, lookOf(link.id).color, paints)),
    ),
    drawing.links.map((drawn) => paintLabel(drawn, lookOf(drawn.link.id).color, paints)),
    drawing.cards.map((card) => paintCard(card, paints)),
  );
  return { svg: markupOf(svg), width, height };
}
