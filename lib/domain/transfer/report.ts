import type { Failure } from "@/lib/domain/failure/failure";
import { countOf, formatNumber } from "@/lib/domain/text/format";

/** What can become of a row. Only a dry run tells `unchanged` from `updated`. */
const OUTCOMES = ["created", "updated", "unchanged", "ignored", "rejected"] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** The outcomes add up to `read`. */
export interface Tally extends Record<Outcome, number> {
  file: string;
  /** Null where each row named its own. */
  collection: string | null;
  read: number;
  /** Edges with an end that does not exist, whether stored or rejected. */
  dangling: number;
  /** It counts the vertices that were made from edges' ends, and no rows of the file. */
  ofEnds?: true;
}

/** An edge that was not rejected, though an end of it does not exist. */
export interface DanglingEdge {
  file: string;
  line: number;
  collection: string;
  from: string;
  to: string;
  missing: string[];
}

export interface Rejection {
  file: string;
  collection: string | null;
  line: number;
  reason: string;
  /** The setting that would mend it, if one would. */
  field?: string;
  /** The row as it stands in the file. */
  text: string;
}

export interface ImportReport {
  tallies: Tally[];
  /** What was decided about the files, for the user to check. */
  notes: string[];
  /** The first of them, in the order of the files. */
  danglingEdges?: DanglingEdge[];
  /** Why the import ended early. The tallies then say how far it got. */
  failure?: Failure;
  /** What a restore could not bring back, each with its reason. */
  leftOut?: string[];
  /** The folders in which a restore saved what it replaced, oldest first. */
  safetyCopies?: string[];
  /** A restore stopped after its first change. */
  unfinished?: boolean;
}

export interface ImportProgress extends Pick<ImportReport, "safetyCopies"> {
  tallies: Tally[];
  step: string;
  fraction?: number;
}

export function newTally(file: string, collection: string | null): Tally {
  return {
    file,
    collection,
    read: 0,
    created: 0,
    updated: 0,
    unchanged: 0,
    ignored: 0,
    rejected: 0,
    dangling: 0,
  };
}

export function sumOf(tallies: Tally[], count: Outcome | "read" | "dangling"): number {
  return tallies.reduce((sum, tally) => sum + (count === "read" && tally.ofEnds ? 0 : tally[count]), 0);
}

/** "3 rows read: 2 created, 0 updated, 0 ignored, 1 rejected" */
export function describeTally(tally: Tally): string {
  if (tally.ofEnds) return `${countOf(tally.created, "vertex", "vertices")} made from the edges' ends`;
  const shown = OUTCOMES.filter((outcome) => outcome !== "unchanged" || tally.unchanged > 0);
  const outcomes = shown.map((outcome) => `${formatNumber(tally[outcome])} ${outcome}`);
  const dangling = tally.dangling > 0 ? `; ${formatNumber(tally.dangling)} with a missing end` : "";
  return `${countOf(tally.read, "row")} read: ${outcomes.join(", ")}${dangling}`;
}

export function describeDangling({ from, to, missing }: DanglingEdge): string {
  return `The edge from ${from} to ${to} dangles: ${missing.join(" and ")} ${missing.length > 1 ? "do" : "does"} not exist.`;
}

/** As a line of the file of rejected rows. */
export function asRejection(edge: DanglingEdge): Rejection {
  const { file, line, collection, from, to } = edge;
  return { file, line, collection, reason: describeDangling(edge), text: `${from} → ${to}` };
}
