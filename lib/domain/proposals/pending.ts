import type { StoredDocument } from "@/lib/domain/changes/document";
import { applyEdits, type Edit } from "@/lib/domain/changes/edits";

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

/** A stored document as its author's proposals would leave it. */
export function withPending(document: StoredDocument, pending: Pending | undefined): StoredDocument {
  return pending?.kind === "changed" ? applyEdits(document, pending.edits) : document;
}
