import type { Polyline } from "../drawing/picture";
import type { Box, Point } from "../layout/geometry";
import type { IconName } from "../style/icons";
import type { Curve } from "./curve";

/** As #rrggbb. */
export type Palette = Record<
  "canvas" | "surface" | "subtle" | "lineStrong" | "ink" | "muted" | "accentInk" | "success",
  string
>;

export interface Font {
  size: number;
  weight: number;
}

export type MeasureText = (text: string, font: Font) => number;

interface Paint {
  fill?: string;
  stroke?: string;
  /** Of the stroke. */
  width?: number;
  alpha?: number;
}

export interface TextShape extends Point, Font {
  kind: "text";
  text: string;
  /** As measured. The point is the middle of the text. */
  length: number;
  fill: string;
  /** An outline that parts it from the lines beneath. */
  halo?: string;
}

/** What a canvas and an SVG file both know how to show, in pixels on screen. */
export type Shape =
  | TextShape
  | (Paint & { kind: "curve"; curve: Curve; dash?: readonly number[] })
  | (Paint & { kind: "outline"; paths: readonly Polyline[]; closed: boolean })
  | (Paint & Point & { kind: "disc"; radius: number })
  | (Paint & Box & { kind: "plate"; radius: number })
  | (Point & { kind: "icon"; icon: IconName; size: number; stroke: string });

/** The colour `share` of the way from one to the other. */
export function blend(from: string, to: string, share: number): string {
  const [a, b] = [channelsOf(from), channelsOf(to)];
  const mixed = a.map((value, at) => Math.round(value + (b[at]! - value) * share));
  return `#${mixed.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

/** The stylesheet's minifier shortens #ffffff to #fff. */
function channelsOf(color: string): number[] {
  const digits = color.length === 4 ? color.replace(/\w/g, "$&$&") : color;
  return [1, 3, 5].map((at) => parseInt(digits.slice(at, at + 2), 16));
}

export function isDark({ canvas }: Palette): boolean {
  return channelsOf(canvas)[1]! < 128;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

export function textShape(
  text: string,
  at: Point,
  font: Font,
  measure: MeasureText,
  paint: Pick<TextShape, "fill" | "halo">,
): TextShape {
  return { kind: "text", text, x: at.x, y: at.y, ...font, length: measure(text, font), ...paint };
}

/** How far a text's baseline lies below its middle, as a share of its size. */
export const BASELINE = 0.36;
export const HALO_WIDTH = 3.5;
