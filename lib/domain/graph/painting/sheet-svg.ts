import { escapeXml, NOT_IN_XML, XML_DECLARATION } from "@/lib/domain/text/escape-xml";
import type { Polyline } from "../drawing/picture";
import { iconMarkup } from "../style/icons";
import type { Sheet } from "./frame";
import { BASELINE, HALO_WIDTH, type Shape } from "./shapes";

const FONTS = "Inter, 'Inter Variable', 'Helvetica Neue', Arial, sans-serif";

const round = (value: number): number => Math.round(value * 100) / 100;
const escaped = (text: string): string => escapeXml(text.replace(NOT_IN_XML, "\uFFFD"));
const numbers = (values: Polyline): string =>
  Array.from(values, (value) => Math.round(value * 10) / 10).join(" ");

function element(
  tag: string,
  attributes: Record<string, string | number | undefined>,
  content?: string,
): string {
  const pairs = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : ` ${name}="${typeof value === "number" ? round(value) : escaped(value)}"`,
  );
  return `<${tag}${pairs.join("")}${content === undefined ? "/>" : `>${content}</${tag}>`}`;
}

function shapeSvg(shape: Shape): string {
  if (shape.kind === "icon") {
    const { x, y, size, icon, stroke } = shape;
    const transform = `translate(${numbers([x - size / 2, y - size / 2])}) scale(${round(size / 24)})`;
    return element("use", { href: `#${icon}`, transform, color: stroke });
  }
  if (shape.kind === "text") {
    const { x, y, size, weight, fill, halo, length, text } = shape;
    // The length keeps texts apart where the reader has another font.
    const font = {
      "font-size": size,
      "font-weight": weight,
      textLength: length,
      lengthAdjust: "spacingAndGlyphs",
    };
    const outline = halo ? { stroke: halo, "stroke-width": HALO_WIDTH, "paint-order": "stroke" } : {};
    return element("text", { x, y: y + size * BASELINE, ...font, fill, ...outline }, escaped(text));
  }
  const { fill, stroke, width, alpha } = shape;
  const paint = {
    fill,
    stroke,
    "stroke-width": stroke && width,
    opacity: alpha === undefined ? alpha : alpha.toFixed(3),
  };
  switch (shape.kind) {
    case "disc":
      return element("circle", { cx: shape.x, cy: shape.y, r: shape.radius, ...paint });
    case "plate": {
      const { x1, y1, x2, y2, radius } = shape;
      return element("rect", { x: x1, y: y1, width: x2 - x1, height: y2 - y1, rx: radius, ...paint });
    }
    case "curve": {
      const { curve, dash } = shape;
      const d = `M${numbers(curve.slice(0, 2))}${curve.length === 4 ? "L" : "C"}${numbers(curve.slice(2))}`;
      return element("path", { d, ...paint, "stroke-dasharray": dash?.join(" ") });
    }
    case "outline":
      return element("path", {
        d: shape.paths.map((path) => `M${numbers(path)}${shape.closed ? "Z" : ""}`).join(""),
        ...paint,
      });
  }
}

/** A file that stands by itself. */
export function sheetSvg({ width, height, background, shapes }: Sheet): string {
  const icons = new Set(shapes.flatMap((shape) => (shape.kind === "icon" ? shape.icon : [])));
  const content = [
    element("defs", {}, [...icons].map((icon) => element("g", { id: icon }, iconMarkup(icon))).join("")),
    element("rect", { width, height, fill: background }),
    ...shapes.map(shapeSvg),
  ];
  const frame = { xmlns: "http://www.w3.org/2000/svg", width, height, viewBox: `0 0 ${width} ${height}` };
  const defaults = {
    fill: "none",
    "fill-rule": "evenodd",
    "stroke-linejoin": "round",
    "font-family": FONTS,
    "text-anchor": "middle",
  };
  return `${XML_DECLARATION}${element("svg", { ...frame, ...defaults }, `\n${content.join("\n")}\n`)}\n`;
}
