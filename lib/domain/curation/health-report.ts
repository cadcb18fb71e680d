import { END_ATTRIBUTES } from "@/lib/domain/changes/document";
import { isCardinality, type ConstraintKind } from "@/lib/domain/constraints/constraints";
import { countOf } from "@/lib/domain/text/format";
import type { Repair } from "./repair";

export type End = (typeof END_ATTRIBUTES)[number];
export type Ends = Record<End, string>;

/** A fault makes `edgewise check` exit with 2; the other kinds are notices. */
export const KINDS = {
  danglingEdges: { fault: true, title: "Dangling edges", meaning: "Edges with a missing end." },
  misplacedEdges: {
    fault: true,
    title: "Misplaced edges",
    meaning: "Edges between collections that their definition does not allow.",
  },
  invalidDocuments: {
    fault: true,
    title: "Invalid documents",
    meaning: "Documents that fail their collection's schema.",
  },
  brokenRules: {
    fault: true,
    title: "Broken rules",
    meaning: "Vertices and edges that break a rule of their definition.",
  },
  teamRules: {
    fault: true,
    title: "Team rules",
    meaning: "Vertices that match a pattern which the team has saved as a health rule.",
  },
  duplicateEdges: {
    fault: false,
    title: "Repeated edges",
    meaning: "Further copies of an edge, with the same ends and attributes.",
  },
  selfLoops: { fault: false, title: "Self-loops", meaning: "Edges that end where they start." },
  isolatedVertices: {
    fault: false,
    title: "Isolated vertices",
    meaning: "Vertices with no edge in this graph.",
  },
};
export type FindingKind = keyof typeof KINDS;
export const FINDING_KINDS = Object.keys(KINDS) as FindingKind[];

export interface Example {
  id: string;
  caption: string;
  /** A vertex from which the canvas shows it. */
  start?: string;
  /** The ends of an edge that do not exist. */
  missing?: string[];
}

/** Documents of one collection that are wrong in the same way. */
export interface HealthFinding {
  kind: FindingKind;
  collection: string;
  count: number;
  /** For `brokenRules`. */
  constraint?: ConstraintKind;
  /** For `teamRules`: the name of the saved pattern. */
  rule?: string;
  cause?: string;
  examples: Example[];
  /** The likeliest first. Some still need a choice from the user. */
  repairs: Repair[];
}

export const TEAM_RULES_CLOSED =
  "The team's own rules were not checked, as you may not read edgewise_shared.";

export const REPORT_FORMAT = 1;
export const MAX_EXAMPLES = 10;

export interface HealthReport {
  format: number;
  graph: string;
  checkedAt: string;
  scanned: { vertices: number; edges: number };
  /** `brokenRules` is counted only where a definition has constraints, and `teamRules` where the graph has some. */
  counts: Partial<Record<FindingKind, number>>;
  findings: HealthFinding[];
  /** What could not be checked to the end, if anything. */
  unchecked?: string[];
  /** The user may not read the team's saved items, so no team rule was checked. That alone is no finding. */
  teamRulesClosed?: true;
}

export interface ScanProgress {
  collection: string;
  done: number;
  total: number;
}

export interface ScanTask {
  signal?: AbortSignal;
  report?: (progress: ScanProgress) => void;
}

/** The kinds that were looked for, each with its count. */
export function countsIn({ counts }: HealthReport): [FindingKind, number][] {
  return FINDING_KINDS.flatMap((kind): [FindingKind, number][] =>
    counts[kind] === undefined ? [] : [[kind, counts[kind]]],
  );
}

export function faultsIn(report: HealthReport): number {
  return countsIn(report).reduce((sum, [kind, count]) => sum + (KINDS[kind].fault ? count : 0), 0);
}

/** "26 edges in flights". */
export function subjectOf({
  kind,
  count,
  collection,
  constraint,
  rule,
}: Pick<HealthFinding, "kind" | "count" | "collection" | "constraint" | "rule">): string {
  if (rule !== undefined) return `${rule}: ${countOf(count, "vertex", "vertices")} in ${collection}`;
  const noun = kind === "invalidDocuments" ? "document" : "edge";
  return `${kind === "isolatedVertices" || isCardinality(constraint) ? countOf(count, "vertex", "vertices") : countOf(count, noun)} in ${collection}`;
}

/** "26 faults in 6,459 vertices and 67,663 edges". */
export function verdictOf(report: HealthReport): string {
  const [faults, { vertices, edges }] = [faultsIn(report), report.scanned];
  const within = `${countOf(vertices, "vertex", "vertices")} and ${countOf(edges, "edge")}`;
  return `${faults === 0 ? "No faults" : countOf(faults, "fault")} in ${within}`;
}
