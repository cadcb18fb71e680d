import type { ReactNode } from "react";
import { Checklist } from "@/components/ui";
import { allowedPairs, type Constraints } from "@/lib/domain/constraints/constraints";
import { describePair } from "@/lib/domain/constraints/describe-constraints";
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
  constraints?: Constraints;
  /** Keeps the last collection on each side from being taken away. */
  keepOne?: boolean;
  disabled?: boolean;
  onChange: (ends: Ends) => void;
}

/** A definition's sources and targets, with every pair that they allow spelt out. */
export function EndsPicker({ ends, constraints, keepOne, disabled, onChange }: EndsPickerProps): ReactNode {
  const { model } = useDraft();
  const names = sortedSet([
    ...collectionsOfType(model, "document").map(({ name }) => name),
    ...ends.from,
    ...ends.to,
  ]);
  const pairs = allowedPairs({ ...ends, constraints }).map(describePair);
  const leftOut = ends.from.length * ends.to.length - pairs.length;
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
            Every source may link to every target
            {leftOut > 0 && `, but for ${countOf(leftOut, "pair")} left out under Rules`}:{" "}
            {countOf(pairs.length, "pair")}.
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
