import { expect } from "vitest";
import { testFunctionCases } from "@/testing/call-aql-function";

// prettier-ignore
const box = (west: number, south: number, east: number, north: number) =>
  [[west, south], [east, south], [east, north], [west, north], [west, south]];
const polygon = (...coordinates: number[][][]) => ({ type: "Polygon", coordinates });
const line = (...coordinates: number[][]) => ({ type: "LineString", coordinates });

const GERMANY = polygon(box(4, 47, 16, 54));
const FRAME = polygon(box(0, 0, 10, 10), box(4, 4, 6, 6));
// prettier-ignore
const OCTANT = polygon([[0, 0], [90, 0], [0, 90], [0, 0]]);

// prettier-ignore
testFunctionCases([
  ["DISTANCE", [52.5163, 13.3777, 50.9322, 6.94], expect.closeTo(476918.89688380965, 5)],
  ["DISTANCE", [0, 0, null, 0], null, 1542],
  ["GEO_DISTANCE", [[0, 0], { type: "Point", coordinates: [90, 0] }], expect.closeTo(6371000 * Math.PI / 2, 5)],
  ["GEO_DISTANCE", [[0, 0], [1, 0], "wgs84"], expect.closeTo(111319.491, 2)],
  ["GEO_DISTANCE", [polygon(box(-1, -1, 1, 1)), line([-5, 0], [5, 0])], expect.closeTo(0, 3)],
  ["GEO_DISTANCE", [[0, 0], { type: "Circle" }], null, 10],
  ["GEO_IN_RANGE", [[0, 0], [0, 0], 0, 1], true],
  ["GEO_IN_RANGE", [[0, 0], [0, 0], 0, 1, false], false],
  ["GEO_AREA", [OCTANT], expect.closeTo(6371000 ** 2 * Math.PI / 2, -1)],
  ["GEO_AREA", [OCTANT, "wgs84"], expect.closeTo(510065621724088 / 8, -2)],
  ["GEO_AREA", [line([0, 0], [1, 1])], 0],
  ["GEO_CONTAINS", [GERMANY, [10, 54]], true],
  ["GEO_CONTAINS", [GERMANY, [10, 47]], false],
  ["GEO_CONTAINS", [polygon(box(4, 47, 16, 54).reverse()), [0, 90]], true],
  ["GEO_CONTAINS", [FRAME, [5, 5]], false],
  ["GEO_CONTAINS", [FRAME, polygon(box(1, 1, 2, 2))], true],
  ["GEO_CONTAINS", [FRAME, polygon(box(3, 3, 7, 7))], false],
  ["GEO_CONTAINS", [FRAME, line([1, 1], [1, 9])], true],
  ["GEO_CONTAINS", [FRAME, line([1, 5], [9, 5])], false],
  ["GEO_INTERSECTS", [line([-1, 1], [11, 1]), FRAME], true],
  ["GEO_INTERSECTS", [FRAME, polygon(box(4.5, 4.5, 5, 5))], false],
  ["GEO_INTERSECTS", [line([0, -1], [0, 1]), line([-1, 0], [1, 0])], true],
  ["GEO_INTERSECTS", [line([0, -1], [0, 1]), line([179, 0], [-179, 0])], false],
  ["GEO_INTERSECTS", [line([0, 0], [0, 1]), line([0, 1], [1, 1])], true],
  ["GEO_EQUALS", [FRAME, polygon(box(0, 0, 10, 10), box(4, 4, 6, 6).reverse())], true],
  ["GEO_EQUALS", [FRAME, GERMANY], false],
  ["GEO_EQUALS", [line([0, 0], [1, 1]), line([0, 0], [1, 2])], false],
  ["GEO_POINT", [1, 2, 3], { type: "Point", coordinates: [1, 2, 3] }],
  ["GEO_POINT", ["1", 2], null, 1542],
  ["GEO_LINESTRING", [[[0, 0], [1, 1]]], line([0, 0], [1, 1])],
  ["GEO_LINESTRING", [[[0, 0]]], null, 1542],
  ["GEO_POLYGON", [box(4, 47, 16, 54)], GERMANY],
  ["GEO_POLYGON", [box(4, 47, 16, 54).slice(1)], null, 10],
  ["GEO_POLYGON", [[[0, 0], [1, 1], [1, 0], [0, 1], [0, 0]]], null, 10],
  ["GEO_POLYGON", [[box(0, 0, 1, 1), box(5, 5, 6, 6)]], null, 10],
  ["IS_IN_POLYGON", [box(0, 0, 10, 5), 7, 4], true],
  ["IS_IN_POLYGON", [box(0, 0, 10, 5), [4, 7]], false],
]);
