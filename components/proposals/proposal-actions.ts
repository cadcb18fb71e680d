import type { z } from "zod";
import type { approvalSchema, rejectionSchema } from "@/lib/proposals/decide";
import type { Version } from "@/lib/proposals/proposal";
import type { proposingSchema, removalSchema } from "@/lib/proposals/propose";
import type { Action } from "@/lib/session/action";

export interface ProposalActions {
  propose: Action<z.input<typeof proposingSchema>, { key: string; title: string }>;
  removeProposed: Action<z.input<typeof removalSchema>, void>;
  withdrawProposal: Action<Version, void>;
  approveProposal: Action<z.input<typeof approvalSchema>, void>;
  rejectProposal: Action<z.input<typeof rejectionSchema>, void>;
}
