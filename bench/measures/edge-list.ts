import { seededRandom } from "@/lib/domain/collections/seeded-random";

export const [VERTICES, EDGES] = [200_000, 2_000_000];
const BATCH = 10_000;

export const keyOf = (vertex: number): string => `v${vertex}`;

/** The same edges every time. A few vertices get many of them, as in real graphs. */
export function* edgeBatches(): Generator<[from: string, to: string][]> {
  const random = seededRandom();
  const id = (skew: number): string => `vertices/${keyOf(Math.floor(VERTICES * random() ** skew))}`;
  for (let made = 0; made < EDGES; made += BATCH) {
    const edges = Array.from({ length: BATCH }, () => [id(1), id(3)]);
    // As strings arrive from a server.
    yield JSON.parse(JSON.stringify(edges));
  }
}
