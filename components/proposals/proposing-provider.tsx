"use client";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { ChangeCollector } from "@/components/changes/use-submit-changes";
import { PendingVertices } from "@/components/editor/picker/vertex-picker";
import { ask, toast } from "@/components/ui";
import { callRoute, useAction, useDatabase, useRead } from "@/components/ui/client";
import * as actions from "@/lib/api/proposals-actions";
import type { Submission } from "@/lib/domain/changes/change";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { refuse } from "@/lib/domain/failure/failure";
import { databaseAddress } from "@/lib/domain/urls/addresses";
import { ChooseProposalDialog, type ProposalChoice } from "./choose-proposal-dialog";
import { useProposing } from "./use-proposing";

const NONE: StoredDocument[] = [];

/** While the user is proposing, it diverts every creation, edit and deletion below it into their proposal. */
export function ProposingProvider({ children }: { children: ReactNode }): ReactNode {
  const { database } = useDatabase();
  const { on, current, setCurrent } = useProposing();
  const propose = useAction(actions.propose, { background: true });
  const router = useRouter();
  const pending = useRead(
    "proposals/vertices",
    { key: current?.key ?? "" },
    { enabled: on && Boolean(current) },
  );

  async function destination(): Promise<ProposalChoice> {
    // Asked afresh, as a reviewer may have closed the current one.
    const { items } = await callRoute(database, "proposals/list", { mine: true });
    const own = items.filter(({ ofModel }) => !ofModel);
    if (current && own.some(({ _key }) => _key === current.key)) return { key: current.key };
    return (
      (await ask<ProposalChoice>((answer) => <ChooseProposalDialog own={own} onAnswer={answer} />)) ??
      refuse("cancelled", "Not proposed. Your changes are still here.")
    );
  }

  async function collect({ changes, label }: Submission): Promise<void> {
    const proposal = await propose({ into: await destination(), changes, label });
    setCurrent(proposal);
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
