import { useEffect } from "react";
import { z } from "zod";
import { useStored } from "@/components/ui/client";
import {
  inverseOfRearrangement,
  rearrangementSchema,
  type Rearrangement,
} from "@/lib/domain/model/diagram/arrangement";
import { useDraft } from "../draft/draft-context";
import type { ArrangementState } from "./use-arrangement";

const DEPTH = 30;

/** `after` is how many edits the draft had, which gives moves and edits one order. */
const stepsSchema = z.array(z.object({ change: rearrangementSchema, after: z.number() }));
const historySchema = z.object({ done: stepsSchema, undone: stepsSchema });

export interface ArrangementHistory {
  /** As `change`, as a step that can be undone. */
  rearrange: (change: Rearrangement) => void;
  /** Each is there only if it is the arrangement's turn, and not the draft's. */
  undo?: () => void;
  redo?: () => void;
}

export function useArrangementHistory(graph: string, arrangement: ArrangementState): ArrangementHistory {
  const [history, store] = useStored(`model moves/${graph}`, 1, historySchema, { done: [], undone: [] });
  const { draft } = useDraft();
  const edits = draft.done.length;
  const [lastDone, lastUndone] = [history.done.at(-1), history.undone.at(-1)];

  // Applying a draft empties it, and the moves made during it come before whatever is drafted next.
  const outlivedDraft = lastDone !== undefined && lastDone.after > edits;
  useEffect(() => {
    if (outlivedDraft)
      store(({ done, undone }) => ({
        undone,
        done: done.map((step) => ({ ...step, after: Math.min(step.after, edits) })),
      }));
  }, [outlivedDraft, edits, store]);

  function take(change: Rearrangement): z.output<typeof stepsSchema>[number] {
    const inverse = inverseOfRearrangement(arrangement, change);
    arrangement.change(change);
    return { change: inverse, after: edits };
  }

  const { done, undone } = history;
  return {
    rearrange: (change) => store({ done: [...done, take(change)].slice(-DEPTH), undone: [] }),
    undo:
      lastDone && lastDone.after >= edits
        ? () => store({ done: done.slice(0, -1), undone: [...undone, take(lastDone.change)] })
        : undefined,
    redo:
      lastUndone && (lastUndone.after <= edits || draft.undone.length === 0)
        ? () => store({ done: [...done, take(lastUndone.change)], undone: undone.slice(0, -1) })
        : undefined,
  };
}
