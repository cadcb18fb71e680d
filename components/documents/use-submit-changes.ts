import { createContext, use } from "react";
import { useActions } from "@/components/data/actions-context";
import { useRefresh } from "@/components/data/database-context";
import { useWriteBlock } from "@/components/data/use-write-block";
import { toast, toastFailure } from "@/components/ui/toast";
import {
  type Applied,
  type Change,
  inverseOf,
  type Outcome,
  type Submission,
  type Written,
} from "@/lib/documents/change";
import { refuse } from "@/lib/failure/failure";
import type { Action } from "@/lib/session/action";

export interface DocumentActions {
  saveChanges: Action<Submission, Outcome>;
}

/** Told what was written, and again if the user undoes it. */
export type OnChanged = (written: Written[]) => void;

/** Where one is provided, changes are handed to it and the data is left alone. It tells the user so itself. */
export const ChangeCollector = createContext<((changes: Change[]) => Promise<void>) | undefined>(undefined);

export type Submitted = Outcome | { status: "collected" };

const KEPT_BOTH = "Someone else had changed other attributes meanwhile. Both changes are kept.";
const UNDO_MS = 8000;

/** Every creation, edit and deletion in the browser passes through here. `done` is what to say afterwards. */
export function useSubmitChanges(
  onChanged?: OnChanged,
): (changes: Change[], done: string, label?: string) => Promise<Submitted> {
  const { saveChanges } = useActions<DocumentActions>();
  const collect = use(ChangeCollector);
  const refresh = useRefresh();

  async function apply(submission: Submission): Promise<Outcome> {
    const outcome = await saveChanges(submission);
    if (outcome.status === "applied") onChanged?.(outcome.written);
    void refresh();
    return outcome;
  }

  async function undo({ written, entry }: Applied): Promise<void> {
    const outcome = await apply({ changes: written.map(inverseOf), reverts: entry });
    if (outcome.status === "conflict")
      refuse("conflict", "This was not undone, as that would overwrite later work.");
    toast.success("Undone");
  }

  return async (changes, done, label) => {
    if (collect) return collect(changes).then(() => ({ status: "collected" }));
    const outcome = await apply({ changes, label });
    if (outcome.status === "applied") {
      toast.success(done, {
        description: outcome.merged.length > 0 ? KEPT_BOTH : undefined,
        duration: UNDO_MS,
        action: outcome.written.length > 0 && {
          label: "Undo",
          onClick: () => undo(outcome).catch(toastFailure),
        },
      });
    }
    return outcome;
  };
}

/** As `useWriteBlock`, except that anyone may make changes that are only collected. */
export function useEditBlock(): (collection: string) => string | false {
  const writeBlock = useWriteBlock();
  return use(ChangeCollector) ? () => false : writeBlock;
}
