import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Checkbox, IconButton, Options, Select } from "@/components/ui";
import { checkConstraints } from "@/lib/domain/constraints/check-constraints";
import {
  allowedPairs,
  constraintsOf,
  FORBIDDABLE,
  forbids,
  SIDES,
  tidyConstraints,
  type Constraints,
  type Pair,
} from "@/lib/domain/constraints/constraints";
import { describePair, FORBIDDEN_WORDS } from "@/lib/domain/constraints/describe-constraints";
import { useDraft } from "../draft/draft-context";
import { CardinalityField } from "./cardinality-field";
import { EnforcementSection } from "./enforcement-section";
import { PanelSection } from "./panel-section";
import type { TabProps } from "./tab-props";

export function ConstraintsTab({ collection, stored, change }: TabProps): ReactNode {
  const { editDisabledReason } = useDraft();
  const disabled = Boolean(editDisabledReason);
  const { from, to } = collection;
  const constraints = constraintsOf(collection) ?? {};
  const { forbid = [], excludedPairs = [] } = constraints;
  const set = (part: Constraints): void =>
    change({ constraints: tidyConstraints({ ...constraints, ...part }) });
  // Only where a collection is at both ends can a path come back.
  const canReturn = from.length === 0 || from.some((name) => to.includes(name));
  const shapes = FORBIDDABLE.filter(
    (shape) => shape === "repeats" || canReturn || forbids(constraints, shape),
  );
  const allowed = allowedPairs(collection);
  const [problem] = checkConstraints({ from, to, constraints });
  const isOnlyOne = (pair: Pair): boolean =>
    SIDES.some(({ own }) => !allowed.some((other) => other !== pair && other[own] === pair[own]));
  const choices = allowed.filter((pair) => !isOnlyOne(pair));
  return (
    <>
      <PanelSection title="How many edges">
        {SIDES.map((side) => (
          <CardinalityField
            key={side.cardinality}
            definition={collection}
            side={side}
            disabled={disabled}
            onChange={(cardinality) => set({ [side.cardinality]: cardinality })}
          />
        ))}
      </PanelSection>
      <PanelSection title="What is forbidden">
        {shapes.map((shape) => (
          <Checkbox
            key={shape}
            label={FORBIDDEN_WORDS[shape].title}
            hint={FORBIDDEN_WORDS[shape].meaning}
            disabled={disabled}
            checked={forbids(constraints, shape)}
            onChange={({ target }) =>
              set({ forbid: target.checked ? [...forbid, shape] : forbid.filter((other) => other !== shape) })
            }
          />
        ))}
        {excludedPairs.length > 0 && (
          <ul aria-label="Pairs left out" className="flex flex-col">
            {excludedPairs.map((pair) => (
              <li key={describePair(pair)} className="flex items-center justify-between gap-2 wrap-anywhere">
                No edge from {pair.from} to {pair.to}
                <IconButton
                  label={`Allow ${describePair(pair)}`}
                  size="sm"
                  icon={<X />}
                  disabledReason={editDisabledReason}
                  onClick={() => set({ excludedPairs: excludedPairs.filter((other) => other !== pair) })}
                />
              </li>
            ))}
          </ul>
        )}
        {choices.length > 0 && (
          <Select
            aria-label="Leave out a pair"
            disabled={disabled}
            value=""
            onChange={({ target }) =>
              set({ excludedPairs: [...excludedPairs, choices[Number(target.value)]!] })
            }
          >
            <Options
              of={[
                ["", "Leave out a pair…"],
                ...choices.map((pair, at): [number, string] => [at, describePair(pair)]),
              ]}
            />
          </Select>
        )}
        {problem && (
          <p role="alert" className="text-xs text-danger-ink">
            {problem.message}
          </p>
        )}
      </PanelSection>
      <EnforcementSection collection={collection} stored={stored} />
    </>
  );
}
