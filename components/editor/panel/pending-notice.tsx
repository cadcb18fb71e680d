import type { ReactNode } from "react";
import { Notice } from "@/components/ui";
import type { Pending } from "@/lib/domain/proposals/pending";
import { ProposalLink } from "../form/proposal-link";

const VERBS = { added: "create", changed: "change", removed: "delete" };

export function PendingNotice({ pending: { kind, proposal } }: { pending: Pending }): ReactNode {
  return (
    <Notice className="mx-3 mt-1 shrink-0">
      You have proposed to {VERBS[kind]} this in <ProposalLink proposal={proposal} />.
    </Notice>
  );
}
