import { useState, type ReactNode } from "react";
import { Field, Options, Select } from "@/components/ui";
import {
  MAX_CARDINALITY,
  type Cardinality,
  type Constrained,
  type Side,
} from "@/lib/domain/constraints/constraints";
import {
  cardinalityFrame,
  cardinalityName,
  describeCardinality,
} from "@/lib/domain/constraints/describe-constraints";
import { CountInput } from "../fields/committed-input";

const USUAL: Cardinality[] = [{}, { min: 1, max: 1 }, { max: 1 }, { min: 1 }];
const RANGE = "range";

interface CardinalityFieldProps {
  definition: Constrained;
  side: Side;
  disabled: boolean;
  onChange: (cardinality: Cardinality) => void;
}

/** One end's cardinality as a sentence to complete. */
export function CardinalityField({ definition, side, disabled, onChange }: CardinalityFieldProps): ReactNode {
  const { min, max } = definition.constraints?.[side.cardinality] ?? {};
  const [wantsRange, setWantsRange] = useState(false);
  const usual = wantsRange ? -1 : USUAL.findIndex((one) => one.min === min && one.max === max);
  const [before, after] = cardinalityFrame(definition, side);
  function choose(value: string): void {
    setWantsRange(value === RANGE);
    if (value !== RANGE) onChange(USUAL[Number(value)]!);
  }
  return (
    <div role="group" aria-label={cardinalityName(side)} className="flex flex-col gap-2">
      <Field label={before}>
        <Select
          disabled={disabled}
          value={usual < 0 ? RANGE : usual}
          onChange={({ target }) => choose(target.value)}
        >
          <Options
            of={[
              ...USUAL.map((one, at): [number, string] => [at, `${describeCardinality(one)} ${after}`]),
              [RANGE, `a range of edges ${after}`],
            ]}
          />
        </Select>
      </Field>
      {usual < 0 && (
        <div className="grid grid-cols-2 gap-3">
          <CountInput
            label="At least"
            placeholder="0"
            least={0}
            most={max ?? MAX_CARDINALITY}
            value={min}
            disabled={disabled}
            onCommit={(count) => onChange({ min: count, max })}
          />
          <CountInput
            label="At most"
            placeholder="No limit"
            least={min || 1}
            most={MAX_CARDINALITY}
            value={max}
            disabled={disabled}
            onCommit={(count) => onChange({ min, max: count })}
          />
        </div>
      )}
    </div>
  );
}
