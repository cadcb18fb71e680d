import { z } from "zod";
import type { Shortfall } from "@/lib/domain/constraints/shortfalls";
import { refuse } from "@/lib/domain/failure/failure";
import { changesOf, versionSchema } from "@/lib/domain/proposals/proposal";
import { TEAM } from "@/lib/domain/team/team-collections";
import type { Connection } from "@/lib/server/arango/connection";
import { applyChanges } from "@/lib/server/changes/apply-changes";
import { refuseMissingRight } from "@/lib/server/changes/write-scope";
import { addComment, newCommentSchema } from "@/lib/server/history/comments";
import { fingerprintOf } from "./fingerprint";
import { readOpenProposal, saveProposal } from "./store";

export const approvalSchema = versionSchema.extend({ fingerprint: z.string() });
export const rejectionSchema = versionSchema.extend({ reason: newCommentSchema.shape.text.optional() });

function refuseOvertaken(): never {
  refuse("conflict", "Nothing was applied, as the data has changed since you opened this proposal.", {
    advice: "Look at it again.",
  });
}

/** Applies the version shown and closes the proposal in one transaction, under the reviewer's own rights. */
export async function approveProposal(
  db: Connection,
  { fingerprint, ...version }: z.output<typeof approvalSchema>,
): Promise<Shortfall[] | undefined> {
  const proposal = await readOpenProposal(db, version);
  if (changesOf(proposal).length === 0) refuse("invalid", "This proposal holds no changes.");
  const outcome = await applyChanges(db, changesOf(proposal), {
    label: proposal.title,
    proposedBy: proposal.author,
    alongside: {
      collections: [TEAM.proposals.name],
      async work(inside, { written, entry }) {
        if (fingerprintOf(written) !== fingerprint) refuseOvertaken();
        await saveProposal(inside, { ...proposal, status: "approved", closedBy: db.user, entry });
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
