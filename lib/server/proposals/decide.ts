import { z } from "zod";
import { MAX_TRANSACTION_DOCUMENTS } from "@/lib/domain/changes/limits";
import type { Shortfall } from "@/lib/domain/constraints/shortfalls";
import { refuse } from "@/lib/domain/failure/failure";
import { dependenciesOf, withNeeded } from "@/lib/domain/proposals/dependencies";
import { changesOf, versionSchema, withChanged, type Proposal } from "@/lib/domain/proposals/proposal";
import { TEAM } from "@/lib/domain/team/team-collections";
import { countOf } from "@/lib/domain/text/format";
import type { Connection } from "@/lib/server/arango/connection";
import { applyChanges } from "@/lib/server/changes/apply-changes";
import { refuseMissingRight } from "@/lib/server/changes/write-scope";
import { addComment, newCommentSchema } from "@/lib/server/history/comments";
import { checkApprover } from "./approval-rule";
import { assess } from "./assess";
import { fingerprintOf } from "./fingerprint";
import { reviewOf } from "./review";
import { newProposal, readOpenProposal, saveProposal } from "./store";

export const approvalSchema = versionSchema.extend({
  fingerprint: z.string(),
  /** The places of the changes to apply, where that is not all. */
  only: z
    .array(z.int().min(0))
    .min(1, "Choose at least one change.")
    .max(MAX_TRANSACTION_DOCUMENTS)
    .optional(),
});
export const rejectionSchema = versionSchema.extend({ reason: newCommentSchema.shape.text.optional() });

function refuseOvertaken(): never {
  refuse("conflict", "Nothing was applied, as the data has changed since you opened this proposal.", {
    advice: "Look at it again.",
  });
}

/** Splits off the `chosen` changes, if the whole is still as it was shown, and gives the fingerprint of their effect. */
async function splitOff(
  db: Connection,
  proposal: Proposal,
  chosen: Set<number>,
  shown: string,
): Promise<{ part: Proposal; rest: Proposal; fingerprint: string }> {
  const review = await reviewOf(db, proposal);
  if (review.fingerprint !== shown) refuseOvertaken();
  const items = review.parts.flatMap((part) => part.items);
  if (items.some(({ index, conflict }) => conflict && chosen.has(index))) refuseOvertaken();
  const needed = withNeeded(dependenciesOf(review), chosen);
  const missing = items.find(({ index }) => needed.has(index) && !chosen.has(index));
  if (missing)
    refuse("invalid", `The chosen changes depend on the change to ${missing.caption}.`, {
      advice: "Choose that too.",
    });
  const partsWhere = (isChosen: boolean): Proposal["parts"] =>
    withChanged(proposal.parts, (change, index) => (chosen.has(index) === isChosen ? [change] : []));
  const part = {
    ...newProposal(db, proposal.title),
    author: proposal.author,
    partOf: proposal._key,
    parts: partsWhere(true),
  };
  const approvedParts = [
    ...(proposal.approvedParts ?? []),
    { key: part._key, size: items.filter(({ index }) => chosen.has(index)).length, by: db.user },
  ];
  const { steps } = await assess(db, changesOf(part));
  return {
    part,
    rest: { ...proposal, parts: partsWhere(false), approvedParts },
    fingerprint: fingerprintOf(steps),
  };
}

/**
 * Applies the version shown and closes the proposal in one transaction, under the reviewer's own rights. With `only`,
 * those changes become an approved proposal of their own, and the rest stays open.
 */
export async function approveProposal(
  db: Connection,
  { fingerprint: shown, only, ...version }: z.output<typeof approvalSchema>,
): Promise<Shortfall[] | undefined> {
  const proposal = await readOpenProposal(db, version);
  await checkApprover(db, proposal);
  const size = changesOf(proposal).length;
  if (size === 0) refuse("invalid", "This proposal holds no changes.");
  if (only?.some((index) => index >= size))
    refuse("invalid", `This proposal holds only ${countOf(size, "change")}.`);
  const chosen = new Set(only);
  const { part, rest, fingerprint } =
    only && chosen.size < size
      ? await splitOff(db, proposal, chosen, shown)
      : { part: proposal, rest: undefined, fingerprint: shown };
  const outcome = await applyChanges(db, changesOf(part), {
    label: proposal.title,
    proposedBy: proposal.author,
    alongside: {
      collections: [TEAM.proposals.name],
      async work(inside, { written, entry }) {
        if (fingerprintOf(written) !== fingerprint) refuseOvertaken();
        if (rest) await saveProposal(inside, rest);
        await saveProposal(inside, { ...part, status: "approved", closedBy: db.user, entry });
      },
    },
  });
  if (outcome.status === "conflict") refuseOvertaken();
  return outcome.shortfalls;
}

export async function rejectProposal(
  db: Connection,
  { reason, ...version }: z.output<typeof rejectionSchema>,
): Promise<void> {
  // Reviewers are those who may change data, all of whom may write its history.
  await refuseMissingRight(db, [TEAM.history.name]);
  const proposal = await readOpenProposal(db, version);
  await db.transaction({ write: [TEAM.proposals.name, TEAM.comments.name] }, async (inside) => {
    await saveProposal(inside, { ...proposal, status: "rejected", closedBy: db.user });
    if (reason)
      await addComment(inside, { subject: `${TEAM.proposals.name}/${proposal._key}`, text: reason });
  });
}
