"use client";
import { useRouter } from "next/navigation";
import { useMemo, useRef, type ReactNode } from "react";
import { PendingChangesContext } from "@/components/changes/use-pending-changes";
import { ChangeCollector, type Submitted } from "@/components/changes/use-submit-changes";
import { PendingVertices } from "@/components/editor/picker/vertex-picker";
import { ask, toast } from "@/components/ui";
import { callRoute, useAction, useDatabase, useRead } from "@/components/ui/client";
import * as actions from "@/lib/api/proposals-actions";
import type { Submission } from "@/lib/domain/changes/change";
import { keyProblem } from "@/lib/domain/changes/key-problem";
import { refuse } from "@/lib/domain/failure/failure";
import { proposalBuiltOn } from "@/lib/domain/proposals/pending";
import { databaseAddress } from "@/lib/domain/urls/addresses";
import { ChooseProposalDialog, type ProposalChoice } from "./choose-proposal-dialog";
import { useProposing } from "./use-proposing";

/** While the user is proposing, it diverts every creation, edit and deletion below it into their proposal. */
export function ProposingProvider({ children }: { children: ReactNode }): ReactNode {
  const { database } = useDatabase();
  const { on, current, setCurrent } = useProposing();
  const propose = useAction(actions.propose);
  const router = useRouter();
  const { data } = useRead("proposals/pending", {}, { enabled: on });
  const pending = useMemo(() => new Map(on ? data?.map((one) => [one.id, one]) : []), [on, data]);
  const vertices = useMemo(
    () =>
      [...pending.values()].flatMap(({ document }) =>
        document && !document._from && !keyProblem(document._key) ? [document] : [],
      ),
    [pending],
  );
  /** A name that was given for a proposal which a conflict has kept from starting. */
  const unstarted = useRef<ProposalChoice>(undefined);

  async function destination(): Promise<ProposalChoice> {
    // Asked afresh, as a reviewer may have closed the current one.
    const { items } = await callRoute(database, "proposals/list", { mine: true });
    const own = items.filter(({ ofModel }) => !ofModel);
    if (current && own.some(({ _key }) => _key === current.key)) return { key: current.key };
    return (
      unstarted.current ??
      (await ask<ProposalChoice>((answer) => <ChooseProposalDialog own={own} onAnswer={answer} />)) ??
      refuse("cancelled", "Not proposed. Your changes are still here.")
    );
  }

  async function collect({ changes, label }: Submission): Promise<Submitted> {
    const builtOn = proposalBuiltOn(pending, changes);
    const into = builtOn ? { key: builtOn.key } : await destination();
    unstarted.current = undefined;
    const proposal = await propose({ into, changes, label });
    if ("conflicts" in proposal) {
      if (!("key" in into)) unstarted.current = into;
      return { status: "conflict", conflicts: proposal.conflicts };
    }
    if (!builtOn) setCurrent(proposal);
    toast.success(`Added to “${proposal.title}”`, {
      description: "The data stays as it is until someone approves.",
      action: {
        label: "View",
        onClick: () => router.push(databaseAddress(database, "proposals", proposal.key)),
      },
    });
    return { status: "collected" };
  }

  return (
    <ChangeCollector value={on ? collect : undefined}>
      <PendingChangesContext value={pending}>
        <PendingVertices value={vertices}>{children}</PendingVertices>
      </PendingChangesContext>
    </ChangeCollector>
  );
}
