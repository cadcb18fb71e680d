import type { readFlights } from "@/testing/flights";
import { seededRandom } from "./seeded-random";

export type Flights = NonNullable<ReturnType<typeof readFlights>>;

const SIZES = { S: [250, 600], M: [2000, 6000], L: [Infinity, Infinity] } as const;

/** The same order in every run. */
function shuffled<T>(items: T[]): T[] {
  const next = seededRandom();
  return items
    .map((item) => ({ item, rank: next() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

/**
 * A part of the flights with one edge for each route. It grows from Frankfurt along routes taken in a fixed random
 * order, which keeps it connected, and is then filled up with routes among its airports. L is all that has a route.
 */
export function partOf({ vertices, edges }: Flights, size: keyof typeof SIZES): Flights {
  const [vertexCount, edgeCount] = SIZES[size];
  const airports = new Map(vertices.map((vertex) => [`airports/${vertex._key}`, vertex]));
  const whole = edges.filter(({ _from, _to }) => airports.has(_from) && airports.has(_to) && _from !== _to);
  const routes = shuffled([...new Map(whole.map((edge) => [`${edge._from} ${edge._to}`, edge])).values()]);
  const ids = new Set(size === "L" ? routes.flatMap(({ _from, _to }) => [_from, _to]) : ["airports/340"]);
  const chosen = new Set<Flights["edges"][number]>();
  while (size !== "L" && ids.size < vertexCount) {
    for (const route of routes) {
      if (ids.size === vertexCount || ids.has(route._from) === ids.has(route._to)) continue;
      ids.add(route._from).add(route._to);
      chosen.add(route);
    }
  }
  for (const route of routes) {
    if (chosen.size < edgeCount && ids.has(route._from) && ids.has(route._to)) chosen.add(route);
  }
  return { vertices: [...ids].flatMap((id) => airports.get(id) ?? []), edges: [...chosen] };
}

/** The most that the explorer draws: 10,000 vertices in 40 clusters, and 100,000 edges, a tenth of them to anywhere. */
export function largestGraph(): Flights {
  const [size, cluster, random] = [10_000, 250, seededRandom()];
  const targetOf = (source: number): number =>
    Math.floor(random() < 0.9 ? source - (source % cluster) + random() ** 2 * cluster : random() * size);
  return {
    vertices: Array.from({ length: size }, (_, key) => ({ _key: String(key), Name: `Airport ${key}` })),
    edges: Array.from({ length: 10 * size }, (_, at) => ({
      _from: `airports/${at % size}`,
      _to: `airports/${targetOf(at % size)}`,
      airline: "",
    })),
  };
}
