import { useState } from "react";
import {
  undefinedIfTooMuch,
  useSubmitBatches,
  useSubmitChanges,
  type Batches,
} from "@/components/changes/use-submit-changes";
import { labelOfCleaning, type CleaningPreview, type CleaningRequest } from "@/lib/domain/cleaning/cleaning";
import { refuse } from "@/lib/domain/failure/failure";
import { countOf } from "@/lib/domain/text/format";

export interface ApplyCleaning {
  /** Resolves to whether all of it was done. */
  apply: (request: CleaningRequest, preview: CleaningPreview, onChanged?: () => void) => Promise<boolean>;
  batches: Batches<"cleaning/batches">;
}

/** Submits exactly the changes that were previewed, or runs in batches if they are too many for that. */
export function useApplyCleaning(): ApplyCleaning {
  /** By a document's id, who wants to hear that it was written, or that this was undone. */
  const [listeners] = useState(new Map<string, (() => void) | undefined>());
  const submit = useSubmitChanges(([first]) => listeners.get(first?.id ?? "")?.());
  const batches = useSubmitBatches("cleaning/batches");
  async function apply(
    request: CleaningRequest,
    { changes, documents }: CleaningPreview,
    onChanged?: () => void,
  ): Promise<boolean> {
    for (const change of changes ?? []) if (change.kind === "edit") listeners.set(change.id, onChanged);
    const label = labelOfCleaning(request);
    const done = `${label}: ${countOf(documents, "document")}`;
    const outcome = changes && (await submit({ changes, label }, done).catch(undefinedIfTooMuch));
    if (!outcome) return batches.submit(request, done);
    if (outcome.status !== "conflict") return true;
    return refuse("conflict", `Nothing was changed: someone changed ${outcome.conflicts[0]?.id} meanwhile.`, {
      advice: "Check it again.",
    });
  }
  return { apply, batches };
}
