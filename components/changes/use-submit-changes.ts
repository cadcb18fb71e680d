import { createContext, use } from "react";
import { toast, toastFailure } from "@/components/ui";
import {
  absorbOwnSave,
  useAction,
  useDatabase,
  useLongWork,
  useWriteDisabledReason,
  type LongWork,
} from "@/components/ui/client";
import type { BatchResult } from "@/lib/api/changes";
import * as actions from "@/lib/api/changes-actions";
import type { InputOf, RouteOf } from "@/lib/api/routes";
import {
  inverseOf,
  type Applied,
  type Outcome,
  type Submission,
  type Written,
} from "@/lib/domain/changes/change";
import { TOO_MUCH_FOR_TRANSACTION } from "@/lib/domain/changes/limits";
import { OwnRevisions } from "@/lib/domain/changes/own-revisions";
import { RecentSaves, type RecentSave } from "@/lib/domain/changes/recent-saves";
import { FailureError, refuse } from "@/lib/domain/failure/failure";
import { toastSaved } from "./toast-saved";
import { announceWritten } from "./use-written";

/** Told what was written, and again if the user undoes it. */
export type OnChanged = (written: Written[]) => void;

/** Where one is provided, changes are handed to it and the data is left alone. It tells the user so itself. */
export const ChangeCollector = createContext<((submission: Submission) => Promise<Submitted>) | undefined>(
  undefined,
);

export type Submitted = Outcome | { status: "collected" };

const ownRevisions = new OwnRevisions();
const recentSaves = new RecentSaves();

const KEPT_BOTH = "Someone else had changed other attributes meanwhile. Both changes are kept.";
const UNDO_MS = 8000;
const TOO_MUCH_TO_COLLECT = "This is too much to propose at once. Do it in smaller parts.";

function useOwner(): string {
  const { user, database } = useDatabase();
  return `${database}/${user}`;
}

/** Undoes the user's last save in a collection, as its toast would, or says why not. */
export function useUndoLastSave(collection: string): () => Promise<void> {
  const owner = useOwner();
  return async () => {
    const last = recentSaves.lastIn(owner, collection);
    if (last?.undo) return last.undo().catch(toastFailure);
    toast(last ? "Your last change was only proposed" : "Nothing to undo here", {
      id: "no undo",
      description: last
        ? "Take it out of your proposal instead."
        : "Earlier saves can be reverted under Changes.",
    });
  };
}

/** Every creation, edit and deletion in the browser passes through here. `done` is what to say afterwards. */
export function useSubmitChanges(
  onChanged?: OnChanged,
): (submission: Submission, done: string) => Promise<Submitted> {
  const { database } = useDatabase();
  const saveChanges = useAction(actions.saveChanges, {
    background: true,
    onDone(outcome) {
      absorbOwnSave(database, outcome.moves);
      if (outcome.status === "applied") announceWritten(outcome.written);
    },
  });
  const collect = use(ChangeCollector);
  const owner = useOwner();

  async function apply(submission: Submission): Promise<Outcome> {
    const changes = submission.changes.map((change) => ownRevisions.withLatestRev(change));
    const outcome = await saveChanges({ ...submission, changes });
    if (outcome.status === "applied") {
      ownRevisions.remember(outcome.written);
      onChanged?.(outcome.written);
    }
    return outcome;
  }

  async function undo({ written, entry, missingEnds }: Applied): Promise<void> {
    const outcome = await apply({ changes: written.map(inverseOf), reverts: entry, restoring: missingEnds });
    if (outcome.status === "conflict") {
      const breach = outcome.conflicts.find(({ detail }) => detail)?.detail;
      refuse(
        "conflict",
        `This was not undone, as that would ${breach ? "break a rule" : "overwrite later work"}.`,
        { advice: breach },
      );
    }
    toastSaved("Undone", outcome.shortfalls);
  }

  return async (submission, done) => {
    const outcome = await (collect ?? apply)(submission);
    const save: RecentSave = { owner, changes: submission.changes };
    if (outcome.status === "collected") recentSaves.add(save);
    if (outcome.status === "applied" && !collect) {
      const undoIt = async (): Promise<void> => {
        toast.dismiss(shown);
        await undo(outcome);
        recentSaves.remove(save);
      };
      if (outcome.written.length > 0) recentSaves.add(Object.assign(save, { undo: undoIt }));
      const shown = toastSaved(done, outcome.shortfalls, {
        description: outcome.merged.length > 0 ? KEPT_BOTH : undefined,
        duration: UNDO_MS,
        action: outcome.written.length > 0 && {
          label: "Undo",
          onClick: () => undoIt().catch(toastFailure),
        },
      });
    }
    return outcome;
  };
}

/** For `.catch()` on a submission: undefined where its documents prove so large that it needs batches. */
export function undefinedIfTooMuch(error: unknown): undefined {
  if (error instanceof FailureError && error.failure.message === TOO_MUCH_FOR_TRANSACTION) return undefined;
  throw error;
}

type BatchRoute = RouteOf<BatchResult>;

export interface Batches<Name extends BatchRoute = BatchRoute> extends LongWork<Name> {
  /** Resolves to whether all of it was done. */
  submit: (input: InputOf<Name>, done: string) => Promise<boolean>;
}

/** For changes that are too many for one transaction, and so for a collector too. `route` applies them. */
export function useSubmitBatches<Name extends BatchRoute>(route: Name): Batches<Name> {
  const work = useLongWork(route);
  const collect = use(ChangeCollector);
  async function submit(input: InputOf<Name>, done: string): Promise<boolean> {
    if (collect) refuse("limit", TOO_MUCH_TO_COLLECT);
    // Batches have no undo, and an earlier save must not be undone in their place.
    recentSaves.clear();
    const result = await work.start(input);
    if (result?.skipped === 0) toastSaved(done, result.shortfalls);
    return result?.skipped === 0;
  }
  return { ...work, submit };
}

/** As `useWriteDisabledReason`, except that anyone may make changes that are only collected. */
export function useEditDisabledReason(): (collection: string) => string | false {
  const writeDisabledReason = useWriteDisabledReason();
  return use(ChangeCollector) ? () => false : writeDisabledReason;
}
