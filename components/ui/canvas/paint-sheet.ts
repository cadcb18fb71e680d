import type { Steps } from "@/lib/domain/collections/steps";
import type { Sheet } from "@/lib/domain/graph/painting/frame";
import {
  BASELINE,
  HALO_WIDTH,
  type Font,
  type MeasureText,
  type Shape,
} from "@/lib/domain/graph/painting/shapes";
import { iconPath } from "./icon-path";

type Pen = CanvasRenderingContext2D;

const SHAPES_PER_STEP = 200;
const MAX_MEASURED = 20_000;
const SOLID: readonly number[] = [];

const cssFont = ({ size, weight }: Font): string => `${weight} ${size}px "Inter Variable", sans-serif`;

const measured = new Map<string, number>();
let ruler: Pen | null | undefined;
let rulerFont = "";

export const measureText: MeasureText = (text, font) => {
  const key = `${font.weight} ${font.size} ${text}`;
  const known = measured.get(key);
  if (known !== undefined) return known;
  if (measured.size > MAX_MEASURED) measured.clear();
  ruler ??= document.createElement("canvas").getContext("2d");
  if (!ruler) return 0;
  if (rulerFont !== cssFont(font)) ruler.font = rulerFont = cssFont(font);
  const { width } = ruler.measureText(text);
  measured.set(key, width);
  return width;
};

/** For when a font has arrived. */
export function forgetMeasures(): void {
  measured.clear();
  rulerFont = "";
}

function trace(pen: Pen, shape: Exclude<Shape, { kind: "text" | "icon" }>): void {
  pen.beginPath();
  if (shape.kind === "disc") pen.arc(shape.x, shape.y, shape.radius, 0, 2 * Math.PI);
  else if (shape.kind === "plate")
    pen.roundRect(shape.x1, shape.y1, shape.x2 - shape.x1, shape.y2 - shape.y1, shape.radius);
  else if (shape.kind === "curve") {
    const { curve } = shape;
    pen.moveTo(curve[0]!, curve[1]!);
    if (curve.length === 4) pen.lineTo(curve[2]!, curve[3]!);
    else pen.bezierCurveTo(curve[2]!, curve[3]!, curve[4]!, curve[5]!, curve[6]!, curve[7]!);
  } else {
    for (const path of shape.paths) {
      pen.moveTo(path[0]!, path[1]!);
      for (let at = 2; at < path.length; at += 2) pen.lineTo(path[at]!, path[at + 1]!);
      if (shape.closed) pen.lineTo(path[0]!, path[1]!);
    }
  }
}

/** Paints a sheet on a canvas, which it sizes, with `ratio` pixels for each of the sheet's. */
export function* paintSheet(canvas: HTMLCanvasElement, sheet: Sheet, ratio: number): Steps {
  const [width, height] = [Math.round(sheet.width * ratio), Math.round(sheet.height * ratio)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const pen = canvas.getContext("2d");
  if (!pen) return;
  pen.reset();
  pen.fillStyle = sheet.background;
  pen.fillRect(0, 0, width, height);
  pen.scale(ratio, ratio);
  pen.textAlign = "center";
  pen.lineJoin = "round";
  // Each assignment is parsed anew, so only changes are made.
  const state = { fillStyle: "", strokeStyle: "", font: "", dash: SOLID };
  const set = (name: "fillStyle" | "strokeStyle" | "font", value: string): void => {
    if (state[name] !== value) pen[name] = state[name] = value;
  };
  for (const [index, shape] of sheet.shapes.entries()) {
    if (index % SHAPES_PER_STEP === 1) yield;
    const dash = (shape.kind === "curve" && shape.dash) || SOLID;
    if (dash !== state.dash) pen.setLineDash((state.dash = dash));
    pen.globalAlpha = ("alpha" in shape ? shape.alpha : undefined) ?? 1;
    if (shape.kind === "text") {
      const y = shape.y + shape.size * BASELINE;
      set("font", cssFont(shape));
      if (shape.halo) {
        set("strokeStyle", shape.halo);
        pen.lineWidth = HALO_WIDTH;
        pen.strokeText(shape.text, shape.x, y);
      }
      set("fillStyle", shape.fill);
      pen.fillText(shape.text, shape.x, y);
    } else if (shape.kind === "icon") {
      set("strokeStyle", shape.stroke);
      pen.save();
      pen.transform(
        shape.size / 24,
        0,
        0,
        shape.size / 24,
        shape.x - shape.size / 2,
        shape.y - shape.size / 2,
      );
      pen.lineWidth = 2;
      pen.lineCap = "round";
      pen.stroke(iconPath(shape.icon));
      pen.restore();
    } else {
      trace(pen, shape);
      if (shape.fill) {
        set("fillStyle", shape.fill);
        pen.fill(shape.kind === "outline" ? "evenodd" : "nonzero");
      }
      if (shape.stroke) {
        set("strokeStyle", shape.stroke);
        pen.lineWidth = shape.width ?? 1;
        pen.stroke();
      }
    }
  }
}
