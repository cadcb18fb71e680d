import { useState, type ReactNode } from "react";
import { Field, Input, Menu, MenuItem, Options, Popover, Radio, Select } from "@/components/ui";
import type { Direction } from "@/lib/domain/explorer/traversal";
import { describeCount, describeHops, DIRECTION_WORDS } from "@/lib/domain/patterns/describe-pattern";
import { AMOUNTS, isCounted, MAX_HOPS, type Step } from "@/lib/domain/patterns/pattern";
import { Chip } from "./chip";

interface StepWordProps {
  step: Step;
  onChange: (changes: Partial<Step>) => void;
}

const AMOUNT_LABELS: Record<Step["amount"], string> = {
  some: "With some",
  none: "With no",
  "at least": "With at least…",
  "at most": "With at most…",
  exactly: "With exactly…",
};

function CountFields({ step, ends, onChange }: StepWordProps & { ends: string }): ReactNode {
  const [text, setText] = useState(String(step.count));
  const isCount = (typed: string): boolean => /^[1-9]\d{0,11}$/.test(typed.trim());
  return (
    <div className="grid grid-cols-[5.5rem_1fr] gap-2 border-t pt-3">
      <Field label="How many" error={!isCount(text) && "1 or more."}>
        <Input
          inputMode="numeric"
          value={text}
          onFocus={({ target }) => target.select()}
          onChange={({ target }) => {
            setText(target.value);
            if (isCount(target.value)) onChange({ count: Number(target.value) });
          }}
        />
      </Field>
      <Field label="Of what">
        <Select
          value={step.counts}
          onChange={({ target }) => onChange({ counts: target.value as Step["counts"] })}
        >
          <option value="vertices">different {ends}</option>
          {step.maxHops === 1 && <option value="edges">edges in {step.edges}</option>}
        </Select>
      </Field>
    </div>
  );
}

/** "with", "with no", "with at least 3". A count of vertices is read out before those. */
export function AmountWord({ step, ends, onChange }: StepWordProps & { ends: string }): ReactNode {
  const rest =
    step.amount === "none" ? " no" : isCounted(step) && step.counts === "edges" && ` ${describeCount(step)}`;
  const trigger = (
    <Chip look="word" title="With some, with none, or with how many">
      with{rest && <b className="font-semibold">{rest}</b>}
    </Chip>
  );
  return (
    <Popover label="How many" trigger={trigger} className="flex w-72 flex-col gap-2 p-3">
      {AMOUNTS.map((amount) => (
        <Radio
          key={amount}
          name="amount"
          label={AMOUNT_LABELS[amount]}
          checked={step.amount === amount}
          onChange={() => onChange({ amount })}
        />
      ))}
      {isCounted(step) && <CountFields step={step} ends={ends} onChange={onChange} />}
    </Popover>
  );
}

export function CountWord(props: StepWordProps & { ends: string }): ReactNode {
  const trigger = (
    <Chip look="word">
      <b className="font-semibold">{describeCount(props.step)}</b>
    </Chip>
  );
  return (
    <Popover label="Count" trigger={trigger} className="w-72 p-3 [&>div]:border-0 [&>div]:pt-0">
      <CountFields {...props} />
    </Popover>
  );
}

const HOPS = Array.from({ length: MAX_HOPS }, (_, hop) => String(hop + 1));

export function HopsWord({ step, onChange }: StepWordProps): ReactNode {
  const { minHops, maxHops } = step;
  const select = (value: number, change: (hops: number) => Partial<Step>): ReactNode => (
    <Select value={value} onChange={({ target }) => onChange(change(Number(target.value)))}>
      <Options of={HOPS} />
    </Select>
  );
  return (
    <Popover
      label="Hops"
      trigger={<Chip look="word">in {describeHops(step)}</Chip>}
      className="grid w-64 grid-cols-2 gap-2 p-3"
    >
      <Field label="At least">
        {select(minHops, (hops) => ({ minHops: hops, maxHops: Math.max(hops, maxHops) }))}
      </Field>
      <Field label="At most">
        {select(maxHops, (hops) => ({ maxHops: hops, minHops: Math.min(hops, minHops) }))}
      </Field>
      <p className="col-span-2 text-xs text-muted">Hops are counted along the shortest way.</p>
    </Popover>
  );
}

export function DirectionWord({
  step,
  allowed,
  onChange,
}: StepWordProps & { allowed: Direction[] }): ReactNode {
  const word = DIRECTION_WORDS[step.direction];
  if (allowed.length < 2) return <span>{word}</span>;
  return (
    <Menu
      trigger={
        <Chip look="word" title="Direction">
          {word}
        </Chip>
      }
    >
      {allowed.map((direction) => (
        <MenuItem
          key={direction}
          checked={direction === step.direction}
          onSelect={() => onChange({ direction })}
        >
          {DIRECTION_WORDS[direction]}
        </MenuItem>
      ))}
    </Menu>
  );
}
