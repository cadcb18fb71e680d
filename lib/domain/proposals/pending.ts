import type { Change } from "@/lib/domain/changes/change";
import { endsOf, type StoredDocument } from "@/lib/domain/changes/document";
import { applyEdits, clashingEdits, type Edit } from "@/lib/domain/changes/edits";

/** What a user's open proposals would do to one document. */
export interface Pending {
  id: string;
  kind: "added" | "changed" | "removed";
  /** Of a changed document, in order. */
  edits: Edit[];
  /** Of an added one. It can be edited and deleted like a stored one, by its `_id` and `_rev`. */
  document?: StoredDocument;
  proposal: { key: string; title: string };
}

/** By document id. */
export type PendingChanges = ReadonlyMap<string, Pending>;

/** A document's own pending change or, for an edge, the deletion that would take it along with its vertex. */
export function pendingOf(pending: PendingChanges, document: StoredDocument): Pending | undefined {
  const own = pending.get(document._id);
  const lost = endsOf(withPending(document, own))
    .map((end) => pending.get(end))
    .find((end) => end?.kind === "removed");
  return lost ? { ...lost, id: document._id } : own;
}

/** A stored document as its author's proposals would leave it. */
export function withPending(document: StoredDocument, pending: Pending | undefined): StoredDocument {
  return pending?.kind === "changed" ? applyEdits(document, pending.edits) : document;
}

/** The attributes that someone has changed in the data since a change to them was proposed. */
export function overtakenAttributes(stored: StoredDocument, pending: Pending | undefined): string[] {
  return clashingEdits(stored, pending?.edits ?? []).map(({ path }) => path[0]!);
}

/** The proposal whose pending changes these go on from, if any. They make sense only there. */
export function proposalBuiltOn(pending: PendingChanges, changes: Change[]): Pending["proposal"] | undefined {
  for (const change of changes) {
    const edits = change.kind === "edit" ? change.edits : [];
    const ends = endsOf(change.kind === "create" ? change.document : applyEdits({}, edits));
    const found = (change.kind === "create" ? ends : [change.id, ...ends])
      .map((id) => pending.get(id))
      .find((one) => one?.kind === "added");
    const own = change.kind === "edit" ? pending.get(change.id) : undefined;
    const overlaps = own?.edits.some(({ path }) => edits.some((edit) => edit.path[0] === path[0]));
    if (found || overlaps) return (found ?? own)?.proposal;
  }
  return undefined;
}
