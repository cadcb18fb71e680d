// Coastlines and borders are Natural Earth's (public domain), as packed by world-atlas (ISC, © Michael Bostock).
import { geoMercator, geoStream, type GeoPermissibleObjects } from "d3-geo";
import { feature, mesh } from "topojson-client";
import type { GeometryCollection, Topology } from "topojson-specification";
import atlas from "world-atlas/countries-50m.json";
import type { Backdrop } from "@/lib/domain/graph/drawing/picture";
import { EARTH_RADIUS } from "@/lib/domain/graph/map/projection";

const world = atlas as unknown as Topology<Record<"land" | "countries", GeometryCollection>>;

/** d3 cuts the shapes that cross the map's edge, and closes them along it. */
function linesOf(shape: GeoPermissibleObjects, meridian: number): Float32Array[] {
  const projection = geoMercator().scale(EARTH_RADIUS).translate([0, 0]).rotate([-meridian, 0]).precision(0);
  const lines: Float32Array[] = [];
  const line: number[] = [];
  const ignore = (): void => undefined;
  geoStream(
    shape,
    projection.stream({
      point: (x, y) => void line.push(x, y),
      lineStart: ignore,
      lineEnd: () => void lines.push(Float32Array.from(line.splice(0))),
      polygonStart: ignore,
      polygonEnd: ignore,
    }),
  );
  return lines;
}

export function worldOutlines(meridian: number): Backdrop {
  const { land, countries } = world.objects;
  return {
    land: linesOf(feature(world, land), meridian),
    borders: linesOf(
      mesh(world, countries, (one, other) => one !== other),
      meridian,
    ),
  };
}
