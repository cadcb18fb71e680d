import { z } from "zod";
import { changesSchema, type Change } from "@/lib/domain/changes/change";
import { revisionSchema } from "@/lib/domain/model/model-draft";

export const MAX_PROPOSAL_BYTES = 4 * 2 ** 20;

export const OWN_PROPOSAL = "In this database, someone other than its author must approve a proposal.";

export const titleSchema = z
  .string()
  .trim()
  .min(1, "Give it a name.")
  .max(120, "A name has at most 120 characters.");

/** Contributors can write the collection with any client, so what is read from it is checked like input. */
export const summarySchema = z.object({
  _key: z.string(),
  _rev: z.string(),
  format: z.number(),
  title: z.string(),
  author: z.string(),
  status: z.enum(["open", "approved", "rejected", "withdrawn"]),
  updatedAt: z.iso.datetime(),
  /** How many changes it holds. */
  size: z.number(),
  /** Who approved, rejected or withdrew it. */
  closedBy: z.string().optional(),
  /** The history entry of its approval. */
  entry: z.string().optional(),
  /** It holds the draft of a model instead of changes to documents. */
  ofModel: z.boolean().optional(),
  /** It holds the approved part of the proposal with this key, which kept the rest. */
  partOf: z.string().optional(),
  /** The parts that were approved and taken out of it. */
  approvedParts: z.array(z.object({ key: z.string(), size: z.number(), by: z.string() })).optional(),
});
export type ProposalSummary = z.output<typeof summarySchema>;

export const proposalSchema = summarySchema.extend({
  /** Each save, merge or repair that was proposed, in order. */
  parts: z.array(z.object({ label: z.string().optional(), changes: changesSchema })),
  draft: revisionSchema.optional(),
  /** The draft's steps when it was proposed. */
  steps: z.array(z.string()).optional(),
});
export type Proposal = z.output<typeof proposalSchema>;

/** One version of a proposal. */
export const versionSchema = z.object({ key: z.string(), rev: z.string() });
export type Version = z.output<typeof versionSchema>;

export function changesOf({ parts }: Pick<Proposal, "parts">): Change[] {
  return parts.flatMap(({ changes }) => changes);
}

/** Rewrites each change, and leaves out the parts that end up empty. */
export function withChanged(
  parts: Proposal["parts"],
  rewrite: (change: Change, index: number) => Change[],
): Proposal["parts"] {
  let index = 0;
  return parts
    .map((part) => ({ ...part, changes: part.changes.flatMap((change) => rewrite(change, index++)) }))
    .filter(({ changes }) => changes.length > 0);
}
