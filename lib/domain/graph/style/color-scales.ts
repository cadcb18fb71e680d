import { PALETTE } from "./collection-look";
import type { ColorScale } from "./graph-style";

/** The palette's last colour is too like the grey of all other values. */
const COLORS = PALETTE.slice(0, -1);
export const MAX_COLORED_VALUES = COLORS.length;

/**
 * The colours of `values`, which come commonest first. Each keeps the one that it was `given`. A new value takes a
 * colour that none has had, or else one whose value is not drawn.
 */
export function assignColors(values: string[], given: ColorScale["colors"] = []): [string, string][] {
  const colors = new Map(given);
  const [drawn, used] = [new Set(values), new Set(colors.values())];
  const unused = COLORS.filter((color) => !used.has(color));
  const absent = [...colors.keys()].filter((value) => !drawn.has(value));
  for (const value of values.filter((each) => !colors.has(each))) {
    const donor = unused.length > 0 ? undefined : absent.shift();
    const color = donor === undefined ? unused.shift() : colors.get(donor);
    if (!color) break;
    if (donor !== undefined) colors.delete(donor);
    colors.set(value, color);
  }
  return [...colors];
}

export function isScaleOf(one: Pick<ColorScale, "on" | "attribute">): (other: ColorScale) => boolean {
  return ({ on, attribute }) => on === one.on && attribute === one.attribute;
}
