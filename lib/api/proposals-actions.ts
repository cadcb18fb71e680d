"use server";

import { versionSchema } from "@/lib/domain/proposals/proposal";
import { RECORDED_WRITES } from "@/lib/domain/wire/topics";
import * as rule from "@/lib/server/proposals/approval-rule";
import * as deciding from "@/lib/server/proposals/decide";
import * as drafts from "@/lib/server/proposals/draft-proposals";
import * as proposing from "@/lib/server/proposals/propose";
import { action } from "./support/action";

// A conflict shows that the screen is out of date.
export const propose = action(proposing.proposingSchema, proposing.proposeOrConflict, (outcome) =>
  "conflicts" in outcome ? RECORDED_WRITES : ["proposals"],
);
export const removeProposed = action(proposing.removalSchema, proposing.removeChanges, ["proposals"]);
export const withdrawProposal = action(versionSchema, proposing.withdrawProposal, ["proposals"]);
export const rejectProposal = action(deciding.rejectionSchema, deciding.rejectProposal, [
  "proposals",
  "comments",
]);
export const approveProposal = action(deciding.approvalSchema, deciding.approveProposal, [
  "proposals",
  ...RECORDED_WRITES,
]);

export const proposeDraft = action(drafts.draftProposalSchema, drafts.proposeDraft, ["proposals"]);
export const setApprovalRule = action(rule.approvalRuleSchema, rule.setApprovalRule, ["settings"]);
