import type { Conflict } from "@/lib/domain/changes/change";
import type { Edit } from "@/lib/domain/changes/edits";
import type { Failure } from "@/lib/domain/failure/failure";
import type { Proposal, ProposalSummary } from "./proposal";

export interface ReviewItem {
  /** Its change's place in the proposal. An edge that goes with a vertex has the vertex's. */
  index: number;
  /** A new edge has no key yet, and goes by its place. */
  id: string;
  caption: string;
  kind: "added" | "changed" | "removed";
  edits: Edit[];
  /** Of an edge: its ends as proposed, and as they are now if they move. */
  ends?: string[];
  formerEnds?: string[];
  /** An edge that is deleted because its vertex is. */
  follows?: boolean;
  /** A vertex that is deleted without its edges, as when the repair that created it is reverted. */
  leavesEdges?: boolean;
  /** `theirs` leads from what the author saw to what is stored now, which `by` saved. */
  conflict?: { reason: Conflict["reason"]; detail?: string; theirs: Edit[]; by?: string };
}

export interface Review extends ProposalSummary, Pick<Proposal, "draft" | "steps"> {
  parts: { label?: string; items: ReviewItem[] }[];
  /** The captions of the vertices at the edges' ends. */
  neighbours: [id: string, caption: string][];
  /** Why it cannot be applied, apart from conflicts. */
  obstacle?: Failure;
  /** Of the effect shown. An approval names it. */
  fingerprint: string;
}
