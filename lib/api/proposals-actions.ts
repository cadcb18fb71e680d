"use server";

import { versionSchema } from "@/lib/domain/proposals/proposal";
import { RECORDED_WRITES } from "@/lib/domain/wire/topics";
import * as deciding from "@/lib/server/proposals/decide";
import * as drafts from "@/lib/server/proposals/draft-proposals";
import * as proposing from "@/lib/server/proposals/propose";
import { action } from "./support/action";

export const propose = action(proposing.proposingSchema, proposing.propose, ["proposals"]);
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
