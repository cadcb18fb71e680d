import type { ReactNode } from "react";
import { Checkbox } from "@/components/ui";
import { collectionsOfType, sortedSet } from "@/lib/domain/model/model";
import { countOf } from "@/lib/domain/text/format";
import { useDraft } from "../draft/draft-context";

export interface Ends {
  from: string[];
  to: string[];
}

const SIDES = { from: "From", to: "To" };
const PAIRS_SHOWN = 12;

interface EndsPickerProps {
  ends: Ends;
  /** Keeps the last collection on each side from being taken away. */
  keepOne?: boolean;
  disabled?: boolean;
  onChange: (ends: Ends) => void;
}

/** A definition's sources and targets, with every pair that they allow spelt out. */
export function EndsPicker({ ends, keepOne, disabled, onChange }: EndsPickerProps): ReactNode {
  const { model } = useDraft();
  const names = sortedSet([
    ...collectionsOfType(model, "document").map(({ name }) => name),
    ...ends.from,
    ...ends.to,
  ]);
  const pairs = ends.from.flatMap((from) => ends.to.map((to) => `${from} → ${to}`));
  const toggle = (side: keyof Ends, name: string, on: boolean): void =>
    onChange({
      ...ends,
      [side]: on ? sortedSet([...ends[side], name]) : ends[side].filter((end) => end !== name),
    });
  return (
    <>
      <div className="grid grid-cols-2 gap-3">
        {(["from", "to"] as const).map((side) => (
          <fieldset key={side} disabled={disabled} className="min-w-0">
            <legend className="mb-1 text-xs font-medium">{SIDES[side]}</legend>
            <div className="flex max-h-48 flex-col gap-1 overflow-y-auto rounded-md border p-2 wrap-anywhere">
              {names.map((name) => (
                <Checkbox
                  key={name}
                  label={name}
                  checked={ends[side].includes(name)}
                  disabled={keepOne && ends[side].length === 1 && ends[side][0] === name}
                  onChange={(event) => toggle(side, name, event.target.checked)}
                />
              ))}
            </div>
          </fieldset>
        ))}
      </div>
      {pairs.length > 1 && (
        <div aria-live="polite" className="text-xs">
          <p className="mb-1 text-muted">
            Every source may link to every target: {countOf(pairs.length, "pair")}.
          </p>
          <ul aria-label="Allowed pairs" className="flex flex-wrap gap-1">
            {pairs.slice(0, PAIRS_SHOWN).map((pair) => (
              <li key={pair} className="rounded bg-subtle px-1.5 py-0.5 wrap-anywhere">
                {pair}
              </li>
            ))}
            {pairs.length > PAIRS_SHOWN && (
              <li className="py-0.5 text-muted">and {pairs.length - PAIRS_SHOWN} more</li>
            )}
          </ul>
        </div>
      )}
    </>
  );
}
