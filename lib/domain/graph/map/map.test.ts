import { expect, test } from "vitest";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { placeOf } from "./coordinates";
import { guessCoordinates } from "./guess-coordinates";
import { meridianFor, project } from "./projection";

const [GOROKA, LIMA, OSLO, ROME] = [
  [-6.0817, 145.3919],
  [-12.0219, -77.1143],
  [60.1939, 11.1004],
  [41.8003, 12.2389],
];
type Shape = (latitude: number, longitude: number) => JsonObject;
const documents = (shape: Shape, places = [GOROKA, LIMA, OSLO]) =>
  places.map(([latitude, longitude], index) => ({
    rating: 3.5 + index / 7,
    ...shape(latitude!, longitude!),
  }));

test.each<[string, Shape]>([
  ["an X that is the latitude", (a, b) => ({ CoordinatesX: a, CoordinatesY: b, Degrees: 10 })],
  ["an X that is the longitude", (a, b) => ({ x: b, y: a })],
  ["names that are the wrong way round", (a, b) => ({ lat: b, lon: a })],
  ["no telling name", (a, b) => ({ p: a, q: b })],
  ["nested text", (a, b) => ({ address: { geo: { lng: `${b}`, lat: `${a}` } } })],
  ["two places in one document", (a, b) => ({ a_lat: a, a_lon: b, b_lat: 1.234, Z_lon: 2.345 })],
  ["a pair", (a, b) => ({ location: [a, b] })],
  ["a pair with the longitude first", (a, b) => ({ location: [b, a] })],
  ["a pair as text", (a, b) => ({ gps: `${a}, ${b}` })],
  ["a GeoJSON point", (a, b) => ({ shape: { type: "Point", coordinates: [b, a] } })],
  [
    "a GeoJSON line",
    (a, b) => ({
      shape: {
        type: "LineString",
        coordinates: [
          [b - 1, a - 1],
          [b + 1, a + 1],
        ],
      },
    }),
  ],
])("coordinates are found in %s", (_, shape) => {
  const sample = documents(shape);
  const guess = guessCoordinates(sample)!;
  expect(guess.isOrderKnown).toBe(true);
  expect(placeOf(sample[0], { collection: "c", ...guess })).toEqual({
    latitude: expect.closeTo(GOROKA[0]!),
    longitude: expect.closeTo(GOROKA[1]!),
  });
});

test("an order that only the land can tell is marked, and other numbers are no coordinates", () => {
  expect(guessCoordinates(documents((a, b) => ({ position: [a, b] }), [OSLO, ROME]))?.isOrderKnown).toBe(
    false,
  );
  const goods = [1, 2, 3].map((n) => ({
    price: n * 19.99,
    weight: n * 1.337,
    age: n,
    x: n / 7,
    y: n / 9,
    size: [n, 4],
  }));
  expect(guessCoordinates(goods)).toBeUndefined();
});

test("what is not on Earth has no place, and the poles have one", () => {
  const source = { collection: "c", attributes: ["a", "b"], longitudeFirst: false };
  for (const document of [{ a: 91, b: 0 }, { a: 1, b: 181 }, { a: "", b: 1 }, { a: null, b: 1 }, {}])
    expect(placeOf(document as JsonObject, source)).toBeUndefined();
  expect(project({ latitude: -90, longitude: 0 }, 0).y).toBeLessThan(18_000);
});

test("places on both sides of the 180th meridian stay together", () => {
  const [fiji, samoa] = [178, -172].map((longitude) => ({ latitude: -15, longitude }));
  const hawaii = { latitude: 21, longitude: -158 };
  const meridian = meridianFor([fiji!, samoa!, hawaii]);
  expect(project(hawaii, meridian).x - project(fiji!, meridian).x).toBeCloseTo(2400);
});
