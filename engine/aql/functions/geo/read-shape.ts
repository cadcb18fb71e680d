import { s2 } from "s2js";
import { isObject, type Value } from "@/engine/core/value";
import { checkWeight } from "@/engine/aql/values/check-weight";
import { expectArray, expectNumber, type Argument } from "../arguments";
import type { FunctionContext } from "../function-context";
import { checkSteps } from "../limits";
import { Rejection } from "../rejection";
import { edgesCross, edgesOf } from "./edges";

/** A GeoJSON geometry on the sphere, where every line is part of a great circle. */
export type Shape =
  | { kind: "points"; points: s2.Point[] }
  | { kind: "lines"; points: s2.Point[]; lines: s2.Point[][] }
  | { kind: "area"; points: s2.Point[]; lines: s2.Point[][]; polygon: s2.Polygon };

/** Building a shape costs about this much for each byte of its weight. */
const STEPS_PER_BYTE = 100;

function invalid(reason: string): Rejection {
  return new Rejection(10, reason);
}

const BAD_COORDINATES = invalid("GeoJSON coordinates must be arrays of longitude and latitude");

function readList<T>(value: Argument, least: number, read: (element: Value) => T): T[] {
  const list = expectArray(value, BAD_COORDINATES);
  if (list.length < least) throw invalid(`too few coordinates in a GeoJSON geometry: it needs ${least}`);
  return list.map(read);
}

function readPoint(value: Argument): s2.Point {
  const [longitude = 0, latitude = 0] = readList(value, 2, (number) => expectNumber(number, BAD_COORDINATES));
  return s2.Point.fromLatLng(s2.LatLng.fromDegrees(latitude, longitude).normalized());
}

function readLine(value: Argument): s2.Point[] {
  const line = readList(value, 2, readPoint).filter(
    (point, at, all) => at === 0 || !point.equals(all[at - 1]!),
  );
  if (line.length < 2) throw invalid("a GeoJSON line needs two different points");
  return line;
}

function readRing(value: Argument): s2.Point[] {
  const ring = readLine(value);
  if (!ring[0]!.equals(ring.at(-1)!)) throw invalid("a polygon's ring must end where it starts");
  if (ring.length < 4) throw invalid("a polygon's ring needs three different points");
  if (new Set(ring.map(({ x, y, z }) => `${x} ${y} ${z}`)).size < ring.length - 1) {
    throw invalid("a polygon's ring must not visit a point twice");
  }
  return ring;
}

/** The inside of an outline is on its left. Holes may run either way. */
function toLoops(rings: s2.Point[][]): s2.Loop[] {
  const [outline, ...holes] = rings.map((ring) => new s2.Loop(ring.slice(0, -1))) as [s2.Loop, ...s2.Loop[]];
  for (const hole of holes) {
    if (!outline.contains(hole)) hole.invert();
    if (!outline.contains(hole)) throw invalid("a polygon's further rings must be holes in the first");
  }
  return [outline, ...holes];
}

function toArea(polygons: s2.Point[][][], context: FunctionContext): Shape {
  const lines = polygons.flat();
  const edges = edgesOf(lines);
  if (edgesCross(edges, edges, context)) throw invalid("the edges of a polygon must not cross");
  const sides = edges.map(({ from, to }) =>
    [from, to]
      .map(({ x, y, z }) => `${x} ${y} ${z}`)
      .sort()
      .join(),
  );
  if (new Set(sides).size < sides.length) throw invalid("the rings of a polygon must not share an edge");
  checkSteps(lines.length ** 2 * 1000, context);
  return { kind: "area", points: lines.flat(), lines, polygon: new s2.Polygon(polygons.flatMap(toLoops)) };
}

function toLines(lines: s2.Point[][]): Shape {
  return { kind: "lines", points: lines.flat(), lines };
}

/** Takes a GeoJSON geometry, or a bare pair of longitude and latitude. */
export function readShape(value: Argument, context: FunctionContext): Shape {
  if (Array.isArray(value)) return { kind: "points", points: [readPoint(value)] };
  if (!isObject(value)) throw invalid("a GeoJSON geometry or a pair of coordinates is needed");
  const { type, coordinates = null } = value;
  checkSteps(checkWeight(coordinates) * STEPS_PER_BYTE, context);
  const readRings = (rings: Value): s2.Point[][] => readList(rings, 1, readRing);
  switch (typeof type === "string" && type.toLowerCase()) {
    case "point":
      return { kind: "points", points: [readPoint(coordinates)] };
    case "multipoint":
      return { kind: "points", points: readList(coordinates, 1, readPoint) };
    case "linestring":
      return toLines([readLine(coordinates)]);
    case "multilinestring":
      return toLines(readList(coordinates, 1, readLine));
    case "polygon":
      return toArea([readRings(coordinates)], context);
    case "multipolygon":
      return toArea(readList(coordinates, 1, readRings), context);
    default:
      throw invalid("Invalid GeoJSON Geometry Object.");
  }
}
