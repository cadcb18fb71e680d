import { use, type ReactNode } from "react";
import { Notice } from "@/components/ui";
import { ChangeCollector } from "./use-submit-changes";

export function useIsProposing(): boolean {
  return Boolean(use(ChangeCollector));
}

/** For a change that cannot be proposed, shown while the user is proposing. `what` is such as "A query". */
export function BypassNotice({ what, className }: { what: string; className?: string }): ReactNode {
  return (
    useIsProposing() && (
      <Notice tone="warning" className={className}>
        {what} acts at once. It does not become part of a proposal.
      </Notice>
    )
  );
}
