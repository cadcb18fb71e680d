import type { ReactNode } from "react";
import type { ProposalActions } from "@/components/proposals/proposal-actions";
import { ProposingProvider } from "@/components/proposals/proposing-provider";
import { ActionsProvider } from "@/components/ui/client/actions-context";
import type { CurationActions } from "@/components/ui/client/curation-actions";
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
