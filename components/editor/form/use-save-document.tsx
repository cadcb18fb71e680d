import { useIsProposing } from "@/components/changes/bypass-notice";
import { useSubmitChanges, type OnChanged } from "@/components/changes/use-submit-changes";
import { ask } from "@/components/ui";
import { editOf, type Change, type Conflict } from "@/lib/domain/changes/change";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { sameValue } from "@/lib/domain/changes/edits";
import { nameOf } from "@/lib/domain/changes/name-of";
import { refuse } from "@/lib/domain/failure/failure";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { ConflictDialog } from "./conflict-dialog";
import { DeletedDialog } from "./deleted-dialog";
import { KeyTakenDialog } from "./key-taken-dialog";

/** Asks how to go on, and gives the change to try next. */
async function settle(
  conflict: Conflict,
  change: Change,
  creation: Change & { kind: "create" },
): Promise<Change> {
  const { current, clashes, id } = conflict;
  if (current && change.kind === "create") {
    return (
      (await ask<Change>((answer) => (
        <KeyTakenDialog existing={current} mine={change.document} onAnswer={answer} />
      ))) ??
      refuse("conflict", `The key “${current._key}” already exists in ${creation.collection}.`, {
        advice: "Choose another.",
        field: "_key",
      })
    );
  }
  const next =
    current && change.kind === "edit"
      ? await ask<Change>((answer) => (
          <ConflictDialog current={current} edits={change.edits} clashes={clashes} onAnswer={answer} />
        ))
      : (await ask<true>((answer) => <DeletedDialog id={id} onAnswer={answer} />)) && creation;
  return next ?? refuse("cancelled", "Not saved. Your changes are still here.");
}

/**
 * Saves one document, asking the user wherever someone else's work is in the way. `seen` is left out for a new one.
 * Resolves to the document as it now stands, or to undefined if the change was only collected.
 */
export function useSaveDocument(
  onChanged?: OnChanged,
): (collection: string, wanted: JsonObject, seen?: StoredDocument) => Promise<StoredDocument | undefined> {
  const submit = useSubmitChanges(onChanged);
  const isProposing = useIsProposing();
  return async (collection, wanted, seen) => {
    const creation = {
      kind: "create",
      collection,
      document: seen ? { ...wanted, _key: seen._key } : wanted,
    } as const;
    const name = nameOf(creation.document) || `a document in ${collection}`;
    let change: Change = seen ? editOf(seen, wanted) : creation;
    let latest = seen;
    while (change.kind !== "edit" || change.edits.length > 0) {
      const outcome = await submit(
        { changes: [change] },
        `${change.kind === "create" ? "Created" : "Saved"} ${name}`,
      );
      if (outcome.status === "collected") return undefined;
      if (outcome.status === "applied") return outcome.written[0]?.after ?? latest;
      const conflict = outcome.conflicts[0]!;
      latest = conflict.current ?? undefined;
      change = await settle(conflict, change, creation);
      // In a proposal, an edit that changes nothing still takes the place of a pending one.
      if (change.kind === "edit" && !isProposing)
        change = { ...change, edits: change.edits.filter(({ from, to }) => !sameValue(from, to)) };
    }
    return latest;
  };
}
