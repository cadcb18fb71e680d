import { boxAround, type Point } from "../layout/geometry";
import { wrapped, type Place } from "./coordinates";

/** Of the whole world, in the picture's coordinates. */
export const WORLD_WIDTH = 36_000;
export const EARTH_RADIUS = WORLD_WIDTH / (2 * Math.PI);
/** Mercator's projection has no poles. */
const MAX_LATITUDE = 85;
/** The map's edge then runs through the Bering Strait, and cuts no continent. */
export const USUAL_MERIDIAN = 11;
/** The edge then runs through the Atlantic. */
const PACIFIC_MERIDIAN = 155;

/** Mercator's projection, which keeps shapes true at any zoom, with `meridian` in the middle. */
export function project({ latitude, longitude }: Place, meridian: number): Point {
  const radians = (Math.max(-MAX_LATITUDE, Math.min(MAX_LATITUDE, latitude)) * Math.PI) / 180;
  return {
    x: (wrapped(longitude - meridian) / 360) * WORLD_WIDTH,
    y: -EARTH_RADIUS * Math.asinh(Math.tan(radians)),
  };
}

/** The Pacific goes in the middle where that brings the places much closer together. */
export function meridianFor(places: Place[]): number {
  const widthAt = (meridian: number): number => {
    const box = boxAround(places.map((place) => project(place, meridian)));
    return box ? box.x2 - box.x1 : 0;
  };
  return widthAt(PACIFIC_MERIDIAN) < 0.7 * widthAt(USUAL_MERIDIAN) ? PACIFIC_MERIDIAN : USUAL_MERIDIAN;
}

/** By the even-odd rule. Each ring is x, y, x, y, … */
export function isOnLand({ x, y }: Point, land: readonly ArrayLike<number>[]): boolean {
  let inside = false;
  for (const ring of land) {
    for (let at = 0, last = ring.length - 2; at < ring.length; last = at, at += 2) {
      const y1 = ring[last + 1]!;
      const y2 = ring[at + 1]!;
      if (y1 > y !== y2 > y && x < ring[last]! + ((y - y1) / (y2 - y1)) * (ring[at]! - ring[last]!))
        inside = !inside;
    }
  }
  return inside;
}
