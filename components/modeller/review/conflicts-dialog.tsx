import { useState, type ReactNode } from "react";
import { FormDialog, Radio } from "@/components/ui";
import type { Cardinality } from "@/lib/domain/constraints/constraints";
import { describeCardinality } from "@/lib/domain/constraints/describe-constraints";
import { isJsonObject, stringifyJson } from "@/lib/domain/json/exact-json";
import type { Field } from "@/lib/domain/model/merge-rule";
import { withConflictsSettled } from "@/lib/domain/model/model-draft";
import { describeField } from "@/lib/domain/model/plan/rule-changes";
import { conflictKey, type ModelConflict } from "@/lib/domain/model/rebase";
import { useDraft } from "../draft/draft-context";

const SIDES = { mine: "Your draft", theirs: "In the database" };
type Side = keyof typeof SIDES;

function Version({ conflict: { part }, value }: { conflict: ModelConflict; value: unknown }): ReactNode {
  if (value === undefined || value === null) return "Removed";
  if (part.startsWith("field ")) return describeField(value as Field);
  if (part.startsWith("edges per ")) return describeCardinality(value as Cardinality);
  if (!isJsonObject(value))
    return [value]
      .flat()
      .map((item) => (typeof item === "string" ? item : stringifyJson(item)))
      .join(", ");
  return (
    <span className="block max-h-40 overflow-y-auto font-mono whitespace-pre-wrap">
      {stringifyJson(value, 1)}
    </span>
  );
}

/** Shows each part that the draft and someone else both changed, side by side, and keeps the chosen one. */
export function ConflictsDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { conflicts, live, changeDraft } = useDraft();
  const [chosen, setChosen] = useState(new Map<string, Side>());
  const takesTheirs = (conflict: ModelConflict): boolean => chosen.get(conflictKey(conflict)) === "theirs";
  return (
    <FormDialog
      title="Someone else changed the same parts"
      description="Their other changes are in your draft already. Choose which of these to keep; nothing is applied yet."
      size="md"
      submitLabel="Keep the chosen"
      disabledReason={
        conflicts.some((conflict) => !chosen.has(conflictKey(conflict))) && "Choose a side for each."
      }
      onSubmit={() => changeDraft((draft) => withConflictsSettled(draft, live, takesTheirs))}
      onClose={onClose}
    >
      {conflicts.map((conflict) => {
        const key = conflictKey(conflict);
        return (
          <fieldset key={key} className="grid min-w-0 grid-cols-2 gap-2 wrap-anywhere">
            <legend className="mb-1 font-medium">
              {conflict.collection}: {conflict.part}
            </legend>
            {(["mine", "theirs"] as const).map((side) => (
              <Radio
                key={side}
                name={key}
                label={SIDES[side]}
                hint={<Version conflict={conflict} value={conflict[side]} />}
                checked={chosen.get(key) === side}
                onChange={() => setChosen(new Map(chosen).set(key, side))}
                className="rounded-md border p-2 has-checked:border-accent has-checked:bg-accent-soft"
              />
            ))}
          </fieldset>
        );
      })}
    </FormDialog>
  );
}
