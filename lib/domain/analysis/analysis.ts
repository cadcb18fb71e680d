import { z } from "zod";
import { idSchema, pathSchema } from "@/lib/domain/changes/change";
import { directionSchema, type Direction } from "@/lib/domain/explorer/traversal";
import { MEASURES } from "@/lib/domain/graph/measures/measure-names";
import { formatNumber } from "@/lib/domain/text/format";

export const MAX_EDGES = 50_000_000;
export const MAX_VERTICES = 20_000_000;
const MAX_TOP = 100_000;

export const WHOLE_MEASURE_NAMES = [
  "degree",
  "pagerank",
  "betweenness",
  "similarity",
  "components",
  "communities",
] as const;

export type WholeMeasureName = (typeof WHOLE_MEASURE_NAMES)[number];

/** `question` is what a newcomer would ask of it. */
export const WHOLE_MEASURES: Record<WholeMeasureName, typeof MEASURES.degree & { question: string }> = {
  degree: { ...MEASURES.degree, question: "Which are best connected?" },
  pagerank: { ...MEASURES.pagerank, question: "Which matter most?" },
  betweenness: { ...MEASURES.betweenness, question: "Which are the bridges?" },
  similarity: {
    label: "Shared neighbours",
    meaning: "How many different neighbours a vertex has in common with a given one.",
    question: "Which are most like this one?",
  },
  components: { ...MEASURES.component, question: "Is it all in one piece?" },
  communities: { ...MEASURES.community, question: "Which belong together?" },
};

export const analysisSchema = z.object({
  graph: z.string(),
  measure: z.enum(WHOLE_MEASURE_NAMES),
  /** For degree, where it is `any` unless given, and for similarity, where it is `outbound`. */
  direction: directionSchema.optional(),
  /** For similarity: the vertex to compare with. */
  like: idSchema.optional(),
  /** Only these edge collections count, with the vertices that they may join. */
  along: z.array(z.string()).min(1).max(2000).optional(),
  /** Only this collection's vertices are ranked and written. */
  collection: z.string().optional(),
  top: z
    .number()
    .int()
    .min(1)
    .max(MAX_TOP, `At most ${formatNumber(MAX_TOP)} vertices are listed.`)
    .default(10),
});

export type AnalysisRequest = z.output<typeof analysisSchema>;

export const storedAnalysisSchema = analysisSchema.extend({ path: pathSchema });

export type StoredAnalysisRequest = z.output<typeof storedAnalysisSchema>;

export interface Named {
  id: string;
  caption: string;
}

export interface RankedVertex extends Named {
  /** What would be stored: for components and communities, the number of the vertex's group. */
  value: number;
  /** For similarity: the shared neighbours as a part of those that either has. */
  overlap?: number;
}

export interface RankedGroup {
  group: number;
  size: number;
  /** The best connected few. */
  members: Named[];
}

/** How many values lie from `from` to just below `to`. Where the two are equal, how many are exactly that. */
export interface Bin {
  from: number;
  to: number;
  count: number;
}

export interface Analysis {
  /** Highest first; for groups, the largest group's best connected first. */
  top: RankedVertex[];
  groups?: RankedGroup[];
  groupCount?: number;
  modularity?: number;
  /** Of the values, or of the groups' sizes. */
  distribution: Bin[];
  /** The vertex collections that are ranked. */
  collections: string[];
  vertices: number;
  edges: number;
  /** Edges with a missing end, which do not count. */
  dangling: number;
  /** Collections of the graph that were left out, as the user may not read them or an end of theirs. */
  closed: string[];
  /** For betweenness, where it is an estimate: how many vertices' paths were followed. */
  sampled?: number;
  /** For similarity. */
  like?: Named & { neighbours: number };
}

export interface AnalysisProgress {
  done: number;
  total: number;
  text: string;
}

export function directionOf({
  measure,
  direction,
}: Pick<AnalysisRequest, "measure" | "direction">): Direction {
  return direction ?? (measure === "similarity" ? "outbound" : "any");
}
