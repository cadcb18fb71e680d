"use client";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { ChangeCollector } from "@/components/changes/use-submit-changes";
import { PendingVertices } from "@/components/editor/picker/vertex-picker";
import { ask } from "@/components/ui/ask";
import { useActions } from "@/components/ui/client/actions-context";
import { callRoute } from "@/components/ui/client/call-route";
import { useDatabase, useRefresh } from "@/components/ui/client/database-context";
import { useRead } from "@/components/ui/client/use-read";
import { toast } from "@/components/ui/toast";
import type { Submission } from "@/lib/domain/changes/change";
import type { StoredDocument } from "@/lib/domain/changes/document";
import type { Page } from "@/lib/domain/collections/page";
import { refuse } from "@/lib/domain/failure/failure";
import type { ProposalSummary } from "@/lib/domain/proposals/proposal";
import { databaseAddress } from "@/lib/domain/urls/addresses";
import { ChooseProposalDialog, type ProposalChoice } from "./choose-proposal-dialog";
import type { ProposalActions } from "./proposal-actions";
import { useProposing } from "./use-proposing";

const NONE: StoredDocument[] = [];

/** While the user is proposing, it diverts every creation, edit and deletion below it into their proposal. */
export function ProposingProvider({ children }: { children: ReactNode }): ReactNode {
  const { database } = useDatabase();
  const { on, current, setCurrent } = useProposing();
  const { propose } = useActions<ProposalActions>();
  const refresh = useRefresh();
  const router = useRouter();
  const pending = useRead<StoredDocument[]>(
    "proposals/vertices",
    { key: current?.key },
    { enabled: on && Boolean(current) },
  );

  async function destination(): Promise<ProposalChoice> {
    // Asked afresh, as a reviewer may have closed the current one.
    const { items: own } = await callRoute<Page<ProposalSummary>>(database, "proposals/list", { mine: true });
    if (current && own.some(({ _key }) => _key === current.key)) return { key: current.key };
    return (
      (await ask<ProposalChoice>((answer) => <ChooseProposalDialog own={own} onAnswer={answer} />)) ??
      refuse("cancelled", "Not proposed. Your changes are still here.")
    );
  }

  async function collect({ changes, label }: Submission): Promise<void> {
    const proposal = await propose({ into: await destination(), changes, label });
    setCurrent(proposal);
    void refresh("proposals/count", "proposals/list", "proposals/vertices", "proposals/review");
    toast.success(`Added to “${proposal.title}”`, {
      description: "The data stays as it is until someone approves.",
      action: {
        label: "View",
        onClick: () => router.push(databaseAddress(database, "proposals", proposal.key)),
      },
    });
  }

  return (
    <ChangeCollector value={on ? collect : undefined}>
      <PendingVertices value={(on && pending.data) || NONE}>{children}</PendingVertices>
    </ChangeCollector>
  );
}
