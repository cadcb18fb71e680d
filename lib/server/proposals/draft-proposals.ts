import { z } from "zod";
import { bytesOf } from "@/lib/domain/changes/limits";
import { refuse } from "@/lib/domain/failure/failure";
import type { Json } from "@/lib/domain/json/exact-json";
import { agreementSchema, revisionSchema } from "@/lib/domain/model/model-draft";
import { blockingProblemsOf, type ApplyOutcome } from "@/lib/domain/model/plan/plan";
import { MAX_PROPOSAL_BYTES, titleSchema, versionSchema } from "@/lib/domain/proposals/proposal";
import { TEAM } from "@/lib/domain/team/team-collections";
import type { Connection } from "@/lib/server/arango/connection";
import { readOwnAccess } from "@/lib/server/catalogue/access";
import { refuseMissingRight } from "@/lib/server/changes/write-scope";
import { applyModel } from "@/lib/server/modeller/apply-model";
import { makePlan, type PlanOptions } from "@/lib/server/modeller/make-plan";
import { checkApprover } from "./approval-rule";
import { newProposal, readOpenProposal, readProposal, saveProposal } from "./store";

export const draftProposalSchema = z.object({ title: titleSchema, draft: revisionSchema });
export const draftApprovalSchema = versionSchema.extend(agreementSchema.shape);

/** Gives the proposal's key. What could not be approved now is refused at once. */
export async function proposeDraft(
  db: Connection,
  { title, draft }: z.output<typeof draftProposalSchema>,
): Promise<string> {
  await refuseMissingRight(db, [TEAM.proposals.name]);
  if (bytesOf(draft as Json) > MAX_PROPOSAL_BYTES)
    refuse("limit", `A proposal holds at most ${MAX_PROPOSAL_BYTES / 2 ** 20} MiB.`);
  const { plan } = await makePlan(db, draft);
  const [obstacle] = blockingProblemsOf(plan);
  if (obstacle) refuse("invalid", obstacle);
  if (plan.steps.length === 0) refuse("invalid", "The database matches this draft already.");
  const proposal = newProposal(db, title);
  await saveProposal(db, { ...proposal, ofModel: true, draft, steps: plan.steps.map(({ text }) => text) });
  return proposal._key;
}

/** Applies it under the reviewer's own rights. No transaction covers a model, so one that stops stays open, to be finished. */
export async function approveDraft(
  db: Connection,
  { key, rev, ...agreement }: z.output<typeof draftApprovalSchema>,
  options: PlanOptions,
): Promise<ApplyOutcome> {
  if ((await readOwnAccess(db, db.database)) !== "rw")
    refuse("forbidden", `Only those who may change the structure of ${db.database} can approve a draft.`);
  await refuseMissingRight(db, [TEAM.proposals.name]);
  const { draft, title, author } = await readOpenProposal(db, { key, rev });
  await checkApprover(db, { author });
  if (!draft) refuse("invalid", "This proposal holds no draft of a model.");
  const origin = { label: title, losses: [] };
  const outcome = await applyModel(db, { ...draft, ...agreement, origin, proposedBy: author }, options);
  if (!outcome.failure)
    await saveProposal(db, { ...(await readProposal(db, key)), status: "approved", closedBy: db.user });
  return outcome;
}
