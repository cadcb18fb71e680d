import type { z } from "zod";
import type { Version } from "@/lib/domain/proposals/proposal";
import type { Action } from "@/lib/domain/wire/action";
import type { approvalSchema, rejectionSchema } from "@/lib/server/proposals/decide";
import type { proposingSchema, removalSchema } from "@/lib/server/proposals/propose";

export interface ProposalActions {
  propose: Action<z.input<typeof proposingSchema>, { key: string; title: string }>;
  removeProposed: Action<z.input<typeof removalSchema>, void>;
  withdrawProposal: Action<Version, void>;
  approveProposal: Action<z.input<typeof approvalSchema>, void>;
  rejectProposal: Action<z.input<typeof rejectionSchema>, void>;
}
