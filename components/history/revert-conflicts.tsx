import type { ReactNode } from "react";
import { EditList } from "@/components/ui/documents/edit-list";
import { IdIcon } from "@/components/ui/documents/id-icon";
import type { Change, Conflict } from "@/lib/domain/changes/change";
import { contentOf } from "@/lib/domain/changes/document";
import { editsBetween, valueAt, type Edit } from "@/lib/domain/changes/edits";
import { overwriting } from "@/lib/domain/history/resolve-revert";
import { countOf } from "@/lib/domain/text/format";

export const MAX_CONFLICTS_SHOWN = 20;

const REASONS: Record<Conflict["reason"], string> = {
  changed: "was changed later",
  deleted: "was deleted later; restore it first",
  exists: "was created anew",
  connected: "has edges that were added later",
  "end-missing": "has lost the vertex at one end; restore that first",
  "breaks-rule": "would break a rule:",
};

/** From what is stored now to what the revert would make of it. */
function stakesOf(conflict: Conflict, change: Change | undefined): Edit[] {
  const { current, clashes } = conflict;
  if (clashes.length > 0) return clashes.map((edit) => ({ ...edit, from: valueAt(current, edit.path) }));
  const forced = change && overwriting(change, conflict);
  if (forced?.kind === "delete") return editsBetween(contentOf(current ?? {}), {});
  return forced?.kind === "edit" ? forced.edits : [];
}

/** `changes` is the list that the conflicts' indexes refer to, where it is known. */
export function RevertConflicts({
  conflicts,
  changes = [],
}: {
  conflicts: Conflict[];
  changes?: Change[];
}): ReactNode {
  return (
    <ul aria-label="Conflicts" className="card divide-y">
      {conflicts.slice(0, MAX_CONFLICTS_SHOWN).map((conflict, place) => (
        <li key={place} className="flex flex-col gap-1.5 px-3 py-2">
          <p className="flex items-center gap-1.5">
            <IdIcon id={conflict.id} />
            <span className="min-w-0 wrap-anywhere">
              <span className="font-medium">{conflict.id}</span>{" "}
              <span className="text-muted">
                {REASONS[conflict.reason]}
                {conflict.detail && ` ${conflict.detail}`}
              </span>
            </span>
          </p>
          <EditList edits={stakesOf(conflict, changes[conflict.index])} />
        </li>
      ))}
      {conflicts.length > MAX_CONFLICTS_SHOWN && (
        <li className="px-3 py-2 text-muted">
          and {countOf(conflicts.length - MAX_CONFLICTS_SHOWN, "more conflict")}
        </li>
      )}
    </ul>
  );
}
