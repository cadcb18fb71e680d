import { numberOf, valueAt } from "@/lib/domain/filter/dotted-attribute";
import { isJsonObject, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { boxAround, centreOf } from "../layout/geometry";
import type { CoordinateSource } from "../scene/scene-map";

export interface Place {
  latitude: number;
  longitude: number;
}

export type Pair = [number, number];

/** Imports often leave numbers as text. */
export function degreesOf(value: Json | undefined): number | undefined {
  if (typeof value !== "string") return numberOf(value ?? null);
  return /^\s*[-+]?\d+(\.\d+)?\s*$/.test(value) ? Number(value) : undefined;
}

/** From `[50.1, 8.7]` or "50.1, 8.7". A third number is a height. */
export function pairOf(value: Json | undefined): Pair | undefined {
  const parts = typeof value === "string" ? value.split(",", 4) : value;
  if (!Array.isArray(parts) || parts.length > 3) return undefined;
  const [first, second] = parts.map(degreesOf);
  return first === undefined || second === undefined ? undefined : [first, second];
}

function pairsIn(coordinates: Json | undefined): Pair[] {
  if (!Array.isArray(coordinates)) return [];
  const pair = pairOf(coordinates);
  return pair ? [pair] : coordinates.flatMap(pairsIn);
}

/** Longitude and latitude of a GeoJSON point, or of the middle of another shape's bounds. */
export function middleOfGeoJson(value: Json | undefined): Pair | undefined {
  if (!isJsonObject(value) || typeof value.type !== "string") return undefined;
  if (value.type === "Feature") return middleOfGeoJson(value.geometry);
  const pairs = pairsIn(value.coordinates);
  const [first] = pairs;
  if (!first) return undefined;
  // Measured from the first point, so that a shape may cross the 180th meridian.
  const box = boxAround(pairs.map(([x, y]) => ({ x: wrapped(x - first[0]), y })))!;
  const { x, y } = centreOf(box);
  return [pairs.length === 1 ? first[0] : wrapped(first[0] + x), y];
}

/** The same meridian, from -180 to 180. */
export function wrapped(longitude: number): number {
  return Math.abs(longitude) <= 180 ? longitude : longitude - 360 * Math.round(longitude / 360);
}

/** Undefined where the document has no coordinates, or ones that are not on Earth. */
export function placeOf(document: JsonObject | undefined, source: CoordinateSource): Place | undefined {
  const values = source.attributes.map((attribute) => valueAt(document, attribute));
  const shape = middleOfGeoJson(values[0]);
  const pair = shape ?? pairOf(values.length === 2 ? values : values[0]);
  if (!pair) return undefined;
  const [longitude, latitude] = shape || source.longitudeFirst ? pair : [pair[1], pair[0]];
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? { latitude, longitude } : undefined;
}
