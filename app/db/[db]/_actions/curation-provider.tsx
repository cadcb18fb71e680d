import type { ReactNode } from "react";
import { ActionsProvider } from "@/components/data/actions-context";
import type { CurationActions } from "@/components/health/curation-actions";
import type { ProposalActions } from "@/components/proposals/proposal-actions";
import { ProposingProvider } from "@/components/proposals/proposing-provider";
import * as curation from "./curation";
import * as proposals from "./proposals";

/** What any page of a database needs to divert changes into a proposal, and to revert a repair. */
export function CurationProvider({ children }: { children: ReactNode }): ReactNode {
  return (
    <ActionsProvider<CurationActions & ProposalActions> actions={{ ...curation, ...proposals }}>
      <ProposingProvider>{children}</ProposingProvider>
    </ActionsProvider>
  );
}
