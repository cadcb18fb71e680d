import geographiclib from "geographiclib-geodesic";
import { s2 } from "s2js";
import type { Value } from "@/engine/core/value";
import { expectArray, expectBoolean, expectNumber, finiteOrNull, type Argument } from "../arguments";
import type { AqlFunction, FunctionContext, FunctionTable } from "../function-context";
import { ARRAY_EXPECTED, Rejection, WRONG_TYPE } from "../rejection";
import { anyOnEdges, edgesCross, edgesOf } from "./edges";
import { readShape, type Shape } from "./read-shape";

const EARTH_RADIUS = 6_371_000;
const DEGREE = Math.PI / 180;
const { WGS84 } = geographiclib.Geodesic;

function haversine(args: Value[]): Value {
  const [latitude = 0, longitude = 0, otherLatitude = 0, otherLongitude = 0] = args.map((value) =>
    expectNumber(value),
  );
  const north = Math.sin(((otherLatitude - latitude) * DEGREE) / 2);
  const east = Math.sin(((otherLongitude - longitude) * DEGREE) / 2);
  const chord = north ** 2 + Math.cos(latitude * DEGREE) * Math.cos(otherLatitude * DEGREE) * east ** 2;
  return finiteOrNull(2 * Math.atan2(Math.sqrt(chord), Math.sqrt(Math.max(0, 1 - chord))) * EARTH_RADIUS);
}

function centre(shape: Shape): s2.Point {
  if (shape.kind === "area") return shape.polygon.centroid();
  const parts =
    shape.kind === "points" ? shape.points : shape.lines.map((line) => new s2.Polyline(line).centroid());
  return parts.reduce((sum, part) => s2.Point.fromVector(sum.vector.add(part.vector)));
}

function toDegrees(point: s2.Point): [latitude: number, longitude: number] {
  return [s2.LatLng.latitude(point) / DEGREE, s2.LatLng.longitude(point) / DEGREE];
}

function distance(args: Value[], ellipsoid: Argument, context: FunctionContext): number {
  const from = centre(readShape(args[0], context));
  const to = centre(readShape(args[1], context));
  if (ellipsoid === "wgs84") return WGS84.Inverse(...toDegrees(from), ...toDegrees(to)).s12!;
  return from.distance(to) * EARTH_RADIUS;
}

function area([value, ellipsoid]: Value[], context: FunctionContext): number {
  const shape = readShape(value, context);
  if (shape.kind !== "area") return 0;
  if (ellipsoid !== "wgs84") return shape.polygon.area() * EARTH_RADIUS ** 2;
  return shape.polygon.loops.reduce((sum, loop) => {
    const outline = WGS84.Polygon(false);
    for (const vertex of loop.vertices) outline.AddPoint(...toDegrees(vertex));
    return sum + loop.sign() * outline.Compute(false, false).area!;
  }, 0);
}

function linesOf(shape: Shape): s2.Point[][] {
  return shape.kind === "points" ? [] : shape.lines;
}

/** Whether `shape` has any, or every, one of the points among its own. */
function sharesPoints(shape: Shape, points: s2.Point[], how: "some" | "every"): boolean {
  if (shape.kind === "area") return points[how]((point) => shape.polygon.containsPoint(point));
  const name = ({ x, y, z }: s2.Point): string => `${x} ${y} ${z}`;
  const own = new Set(shape.points.map(name));
  return points[how]((point) => own.has(name(point)));
}

function contains(outer: Shape, inner: Shape, context: FunctionContext): boolean {
  if (outer.kind !== "area") {
    throw new Rejection(10, "Only Polygon and MultiPolygon types are valid as first argument");
  }
  if (inner.kind === "area") return outer.polygon.contains(inner.polygon);
  const crosses = edgesCross(edgesOf(outer.lines), edgesOf(linesOf(inner)), context);
  return !crosses && sharesPoints(outer, inner.points, "every");
}

function intersects(left: Shape, right: Shape, context: FunctionContext): boolean {
  if (left.kind === "area" && right.kind === "area") return left.polygon.intersects(right.polygon);
  const touches = (shape: Shape, other: Shape): boolean =>
    shape.kind === "lines"
      ? anyOnEdges(other.points, edgesOf(shape.lines), context)
      : sharesPoints(shape, other.points, "some");
  const crosses = edgesCross(edgesOf(linesOf(left)), edgesOf(linesOf(right)), context);
  return crosses || touches(left, right) || touches(right, left);
}

function equals(left: Shape, right: Shape): boolean {
  if (left.kind === "area" && right.kind === "area") {
    return left.polygon.contains(right.polygon) && right.polygon.contains(left.polygon);
  }
  const layout = (shape: Shape): string =>
    [shape.kind, shape.points.length, ...linesOf(shape).map((line) => line.length)].join();
  return layout(left) === layout(right) && left.points.every((point, at) => point.equals(right.points[at]!));
}

function relate(relation: (left: Shape, right: Shape, context: FunctionContext) => boolean): AqlFunction {
  return ([left, right], context) => relation(readShape(left, context), readShape(right, context), context);
}

function construct(type: string, least: number): AqlFunction {
  return ([value], context) => {
    const list = expectArray(value, ARRAY_EXPECTED);
    if (list.length < least) throw WRONG_TYPE;
    const isBareRing = type === "Polygon" && Array.isArray(list[0]) && !Array.isArray(list[0][0]);
    const geometry = { type, coordinates: isBareRing ? [list] : list };
    readShape(geometry, context);
    return geometry;
  };
}

/** On a flat map, by counting the edges that a ray from the point passes. Swapping the axes changes nothing. */
function isInPolygon([polygon, first, second]: Value[]): boolean {
  const readPair = (pair: Argument): [number, number] => {
    const [x, y] = expectArray(pair);
    return [expectNumber(x), expectNumber(y)];
  };
  const corners = expectArray(polygon, ARRAY_EXPECTED).map(readPair);
  const [x, y] = readPair(Array.isArray(first) ? first : [first ?? null, second ?? null]);
  const passed = corners.filter(([x1, y1], index) => {
    const [x2, y2] = corners.at(index - 1)!;
    return y1 > y !== y2 > y && x < x1 + ((y - y1) / (y2 - y1)) * (x2 - x1);
  });
  return passed.length % 2 === 1;
}

export const GEO_FUNCTIONS: FunctionTable = {
  DISTANCE: haversine,
  GEO_AREA: area,
  GEO_CONTAINS: relate(contains),
  GEO_DISTANCE: (args, context) => finiteOrNull(distance(args, args[2], context)),
  GEO_EQUALS: relate(equals),
  GEO_IN_RANGE(args, context) {
    const [, , from, to, includeLow = true, includeHigh = true, ellipsoid] = args;
    const [low, high, metres] = [expectNumber(from), expectNumber(to), distance(args, ellipsoid, context)];
    const aboveLow = expectBoolean(includeLow) ? metres >= low : metres > low;
    return (expectBoolean(includeHigh) ? metres <= high : metres < high) && aboveLow;
  },
  GEO_INTERSECTS: relate(intersects),
  GEO_LINESTRING: construct("LineString", 2),
  GEO_MULTILINESTRING: construct("MultiLineString", 1),
  GEO_MULTIPOINT: construct("MultiPoint", 2),
  GEO_MULTIPOLYGON: construct("MultiPolygon", 2),
  GEO_POINT: (args) => ({ type: "Point", coordinates: args.map((coordinate) => expectNumber(coordinate)) }),
  GEO_POLYGON: construct("Polygon", 1),
  IS_IN_POLYGON: isInPolygon,
};
