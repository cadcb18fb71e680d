import type { Declaration } from "./declaration";

export const GEO_DECLARATIONS: Declaration[] = [
  ["DISTANCE(latitude, longitude, otherLatitude, otherLongitude)", "Metres between two places."],
  ["GEO_AREA(shape, ellipsoid?)", "Square metres that a GeoJSON polygon covers."],
  ["GEO_CONTAINS(shape, other)", "Tells whether a GeoJSON shape holds all of another."],
  ["GEO_DISTANCE(shape, other, ellipsoid?)", "Metres between the centres of two GeoJSON shapes."],
  ["GEO_EQUALS(shape, other)", "Tells whether two GeoJSON shapes are the same."],
  ["GEO_IN_RANGE(shape, other, low, high, includeLow?, includeHigh?, ellipsoid?)", "Tests a distance."],
  ["GEO_INTERSECTS(shape, other)", "Tells whether two GeoJSON shapes share a point."],
  ["GEO_LINESTRING(points)", "A GeoJSON line through [longitude, latitude] pairs."],
  ["GEO_MULTILINESTRING(lines)", "Several lines as one GeoJSON shape."],
  ["GEO_MULTIPOINT(points)", "Several points as one GeoJSON shape."],
  ["GEO_MULTIPOLYGON(polygons)", "Several polygons as one GeoJSON shape."],
  ["GEO_POINT(longitude, latitude, elevation?)", "A GeoJSON point."],
  ["GEO_POLYGON(rings)", "A GeoJSON polygon: its outline, then its holes."],
  ["IS_IN_POLYGON(polygon, latitude, longitude?)", "Flat point-in-polygon test; prefer GEO_CONTAINS."],
];
