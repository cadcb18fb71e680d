export const MEASURE_NAMES = [
  "degree",
  "pagerank",
  "betweenness",
  "closeness",
  "eccentricity",
  "component",
  "community",
] as const;

export type MeasureName = (typeof MEASURE_NAMES)[number];

interface MeasureFacts {
  label: string;
  /** What it tells, and how it takes the edges. */
  meaning: string;
  /** Its numbers name groups, and have no order. */
  groups?: boolean;
}

export const MEASURES: Record<MeasureName, MeasureFacts> = {
  degree: { label: "Degree", meaning: "How many edges start or end at a vertex." },
  pagerank: {
    label: "PageRank",
    meaning: "How often a random walk along the edges' direction passes a vertex.",
  },
  betweenness: {
    label: "Betweenness",
    meaning: "The share of shortest paths that lead through a vertex, whatever the edges' direction.",
  },
  closeness: {
    label: "Closeness",
    meaning: "One over the mean number of hops to the vertices within reach, whatever the edges' direction.",
  },
  eccentricity: {
    label: "Eccentricity",
    meaning:
      "Hops to the farthest vertex within reach, whatever the edges' direction. Gives the radius and diameter too.",
  },
  component: { label: "Components", meaning: "The parts that no edge joins.", groups: true },
  community: {
    label: "Communities",
    meaning: "Groups with more edges inside than between them, by the Louvain method.",
    groups: true,
  },
};

export function formatMeasure(value: number): string {
  return value.toLocaleString("en-US", Number.isInteger(value) ? {} : { maximumSignificantDigits: 3 });
}
