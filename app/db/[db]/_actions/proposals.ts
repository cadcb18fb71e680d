"use server";
import { action } from "@/lib/api/support/action";
import { versionSchema } from "@/lib/domain/proposals/proposal";
import * as deciding from "@/lib/server/proposals/decide";
import * as proposing from "@/lib/server/proposals/propose";

export const propose = action(proposing.proposingSchema, proposing.propose);

export const removeProposed = action(proposing.removalSchema, proposing.removeChanges);

export const withdrawProposal = action(versionSchema, proposing.withdrawProposal);

export const approveProposal = action(deciding.approvalSchema, deciding.approveProposal);

export const rejectProposal = action(deciding.rejectionSchema, deciding.rejectProposal);
