import type { ReactNode } from "react";
import { Checklist } from "@/components/ui";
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
  return (
    <>
      <div className="grid grid-cols-2 gap-3">
        {(["from", "to"] as const).map((side) => (
          <Checklist
            key={side}
            label={SIDES[side]}
            names={names}
            ticked={ends[side]}
            keepOne={keepOne}
            disabled={disabled}
            onChange={(ticked) => onChange({ ...ends, [side]: sortedSet(ticked) })}
          />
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
