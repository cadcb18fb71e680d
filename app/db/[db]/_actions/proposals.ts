"use server";
import { action } from "@/app/_server/action";
import * as deciding from "@/lib/proposals/decide";
import { versionSchema } from "@/lib/proposals/proposal";
import * as proposing from "@/lib/proposals/propose";

export const propose = action(proposing.proposingSchema, proposing.propose);

export const removeProposed = action(proposing.removalSchema, proposing.removeChanges);

export const withdrawProposal = action(versionSchema, proposing.withdrawProposal);

export const approveProposal = action(deciding.approvalSchema, deciding.approveProposal);

export const rejectProposal = action(deciding.rejectionSchema, deciding.rejectProposal);
