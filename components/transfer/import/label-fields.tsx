import type { ReactNode } from "react";
import { Field, Options, Select } from "@/components/ui";
import type { Target } from "@/lib/domain/transfer/mapping";
import { withPerLabel } from "@/lib/domain/transfer/wizard/per-label";
import type { Preview } from "@/lib/domain/transfer/wizard/preview";

const SHOWN_LABELS = 8;
const WORDS = { document: ["Vertices", "label"], edge: ["Edges", "type"] };

function describeLabels(labels: string[]): string {
  return labels.slice(0, SHOWN_LABELS).join(", ") + (labels.length > SHOWN_LABELS ? " and more" : "");
}

interface LabelFieldsProps {
  preview: Preview;
  targets: Target[];
  onChange: (targets: Target[]) => void;
}

/** For a file that tells vertices from edges: offers a collection for each of their labels or types. */
export function LabelFields({ preview: { labels }, targets, onChange }: LabelFieldsProps): ReactNode {
  const fields = targets.flatMap(({ type, collection, perLabel, labelAttribute }, index) => {
    if (!labels || !type || collection === null) return [];
    const [rows, word] = WORDS[type];
    const choices = labels[type];
    const chosen = perLabel ? choices.findIndex(({ attribute }) => attribute === labelAttribute) : -1;
    const found = choices[Math.max(chosen, 0)]?.labels ?? [];
    const rest = perLabel ? ` Any without one go to ${collection}.` : "";
    const hint =
      found.length > 0
        ? `Found: ${describeLabels(found)}.${rest}`
        : `No ${word} was found at the start of the file.${rest}`;
    return (
      <Field key={index} label={`${rows} go to`} hint={hint}>
        <Select
          value={chosen}
          onChange={({ target: { value } }) => {
            const choice = choices[Number(value)];
            onChange(withPerLabel(targets, index, choice !== undefined, choice?.attribute));
          }}
        >
          <option value={-1}>One collection</option>
          <Options
            of={choices.map(({ attribute }, at) => [
              at,
              `A collection for each ${attribute ? `“${attribute}”` : word}`,
            ])}
          />
        </Select>
      </Field>
    );
  });
  return fields.length > 0 && <div className="grid grid-cols-2 items-start gap-3">{fields}</div>;
}
