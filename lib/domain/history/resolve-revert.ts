import { editOf, type Change, type Conflict } from "@/lib/domain/changes/change";
import { applyEdits } from "@/lib/domain/changes/edits";

/** The change that goes ahead over the later work in `conflict`, where one can. */
export function overwriting(change: Change, { reason, current }: Conflict): Change | undefined {
  if (!current || ["connected", "end-missing", "breaks-rule"].includes(reason)) return undefined;
  if (change.kind === "delete") return { ...change, rev: current._rev };
  return editOf(current, change.kind === "create" ? change.document : applyEdits(current, change.edits));
}

/** `changes` without those in conflict, or with them going ahead wherever they can. */
export function resolveRevert(changes: Change[], conflicts: Conflict[], way: "skip" | "overwrite"): Change[] {
  const conflictAt = new Map(conflicts.map((conflict) => [conflict.index, conflict]));
  return changes.flatMap((change, index) => {
    const conflict = conflictAt.get(index);
    if (!conflict) return change;
    return (way === "overwrite" && overwriting(change, conflict)) || [];
  });
}
