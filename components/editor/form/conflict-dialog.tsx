import { useState, type ReactNode } from "react";
import { useTeamDisabledReason } from "@/components/team/use-team-disabled-reason";
import { Button, Dialog } from "@/components/ui";
import { usePages } from "@/components/ui/client";
import { ValueText } from "@/components/ui/documents/value-text";
import type { Change } from "@/lib/domain/changes/change";
import { captionOf, type StoredDocument } from "@/lib/domain/changes/document";
import { pathLabel, sameValue, valueAt, type Edit } from "@/lib/domain/changes/edits";
import { MAX_DOCUMENT_BYTES } from "@/lib/domain/changes/limits";
import { TEAM } from "@/lib/domain/team/team-collections";

interface ConflictDialogProps {
  current: StoredDocument;
  edits: Edit[];
  clashes: Edit[];
  /** Where theirs was chosen, the edit changes nothing. */
  onAnswer: (change?: Change) => void;
}

type Side = "Theirs" | "Mine";

/** Theirs and mine side by side. Nothing is chosen for the user, as either choice drops someone's work. */
export function ConflictDialog({ current, edits, clashes, onAnswer }: ConflictDialogProps): ReactNode {
  const [chosen, setChosen] = useState(new Map<string, Side>());
  const undecided = chosen.size < clashes.length && "Choose a value for each attribute.";
  const timeline = usePages(
    "history/timeline",
    { id: current._id },
    !useTeamDisabledReason(TEAM.changes, "read"),
  );
  function authorOf(path: string[]): string | undefined {
    const last = timeline.read.data?.find((item) => item.edits.some((edit) => sameValue(edit.path, path)));
    const set = last?.edits.some(
      (edit) => sameValue(edit.path, path) && sameValue(edit.to, valueAt(current, path)),
    );
    return set ? last?.entry.user : undefined;
  }
  function save(): void {
    const rebased = edits.map(({ path, to }) => {
      const theirs = valueAt(current, path);
      return { path, from: theirs, to: chosen.get(pathLabel(path)) === "Theirs" ? theirs : to };
    });
    onAnswer({ kind: "edit", id: current._id, rev: current._rev, edits: rebased });
  }
  return (
    <Dialog
      size="md"
      title={`Someone else changed ${captionOf(current)} too`}
      description="Choose the value to keep where you both changed the same attribute. All other changes, theirs and yours, are kept."
      onClose={() => onAnswer()}
      onSubmit={() => !undecided && save()}
      footer={
        <>
          <Button onClick={() => onAnswer()}>Cancel</Button>
          <Button type="submit" variant="primary" disabledReason={undecided}>
            Keep these values
          </Button>
        </>
      }
    >
      {clashes.map(({ path, from, to }) => {
        const name = pathLabel(path);
        return (
          <fieldset key={name} className="min-w-0">
            <legend className="mb-1.5 max-w-full truncate font-medium">
              {name}{" "}
              <span className="ml-1 text-xs font-normal text-muted">
                was <ValueText value={from} />
              </span>
            </legend>
            <div className="grid grid-cols-2 gap-2">
              {(["Theirs", "Mine"] as const).map((side) => (
                <label
                  key={side}
                  className="flex cursor-pointer items-start gap-2 rounded-md border border-line-strong p-2.5 hover:bg-subtle has-checked:border-accent-ink has-checked:bg-accent-soft"
                >
                  <input
                    type="radio"
                    name={name}
                    className="mt-0.5 accent-accent"
                    onChange={() => setChosen(new Map(chosen).set(name, side))}
                  />
                  <span className="max-h-48 min-w-0 flex-1 overflow-y-auto whitespace-pre-wrap wrap-anywhere">
                    <span className="section-title mb-0.5 block">
                      {[side, side === "Theirs" && authorOf(path)].filter(Boolean).join(" · ")}
                    </span>
                    <ValueText
                      value={side === "Mine" ? to : valueAt(current, path)}
                      length={MAX_DOCUMENT_BYTES}
                    />
                  </span>
                </label>
              ))}
            </div>
          </fieldset>
        );
      })}
    </Dialog>
  );
}
