import { z } from "zod";
import { MAX_VERTICES } from "@/lib/domain/explorer/limits";
import type { GraphRows } from "@/lib/domain/graph/scene/graph";
import type { Json } from "@/lib/domain/json/exact-json";
import { patternSchema, type View } from "./pattern";

/** How many rows, drawn vertices or groups come at first. */
export const FIRST_LIMITS: Record<View["kind"], number> = {
  vertices: 1000,
  matches: 1000,
  picture: 300,
  groups: 20,
};
export const MAX_LIMIT = MAX_VERTICES;
export const FIRST_SECONDS = 15;
export const MAX_SECONDS = 300;

export const patternSearchSchema = z.object({
  graph: z.string(),
  pattern: patternSchema,
  limit: z.number().int().min(1).max(MAX_LIMIT).optional(),
  seconds: z.number().positive().max(MAX_SECONDS).optional(),
});
export type PatternSearch = z.output<typeof patternSearchSchema>;

export interface Cell {
  id: string;
  caption?: string;
  /** What the step to this vertex came to, in a match: its edges or, with a range, its hops. */
  via?: number;
}

export interface VertexRow extends Cell {
  /** What each counted step from it came to, by the node at the step's end. */
  counts: Record<number, number>;
}

export interface Group {
  /** An id, where the groups are vertices or edges. */
  value: Json;
  caption?: string;
  count: number;
}

export type Shown =
  | { kind: "vertices"; rows: VertexRow[] }
  | { kind: "matches"; rows: Cell[][] }
  | ({ kind: "picture"; hasMore: boolean } & GraphRows)
  | { kind: "groups"; rows: Group[]; total: number };

export interface Answer {
  matches: number;
  /** How many different vertices stand at each node in them, and how many edges lead there in one hop. */
  found: { vertices: number; edges: number }[];
  shown: Shown;
  /** The node with the fewest vertices, and the matched node at or before it. */
  start: { narrowest: number; node: number };
  /** Why the search ended before it had every match. Each figure is then a lower bound. */
  cut?: "time" | "memory";
  /** The collections that a range of hops could not pass through, as the user may not read them. */
  closed: string[];
}

export interface SearchProgress {
  done: number;
  total: number;
  /** What has been found so far. */
  answer?: Answer;
}
