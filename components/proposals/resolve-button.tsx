import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { ConflictDialog } from "@/components/editor/form/conflict-dialog";
import { ask, Button, toastFailure } from "@/components/ui";
import { callRoute, useAction, useDatabase } from "@/components/ui/client";
import * as actions from "@/lib/api/proposals-actions";
import type { Change } from "@/lib/domain/changes/change";
import { clashingEdits } from "@/lib/domain/changes/edits";
import { refuse } from "@/lib/domain/failure/failure";
import type { ReviewItem } from "@/lib/domain/proposals/review";

/** Lets an author settle an edit that the data has overtaken, in the dialog that an editor gets on saving. */
export function ResolveButton({
  proposal,
  item: { id, edits },
}: {
  proposal: string;
  item: ReviewItem;
}): ReactNode {
  const { database } = useDatabase();
  const propose = useAction(actions.propose);
  const resolving = useMutation({
    async mutationFn() {
      const current =
        (await callRoute(database, "documents/read", { id })) ??
        refuse("conflict", `${id} has been deleted.`);
      const clashes = clashingEdits(current, edits);
      const change = await ask<Change>((answer) => (
        <ConflictDialog current={current} edits={edits} clashes={clashes} onAnswer={answer} />
      ));
      if (change && "conflicts" in (await propose({ into: { key: proposal }, changes: [change] })))
        refuse("conflict", `${id} has just been changed again.`, { advice: "Look at it once more." });
    },
    onError: toastFailure,
  });
  return (
    <Button size="sm" busy={resolving.isPending} onClick={() => resolving.mutate()}>
      Resolve…
    </Button>
  );
}
