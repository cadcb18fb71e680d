"use client";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Field, Select, Textarea } from "@/components/ui/field";
import { Segmented } from "@/components/ui/segmented";
import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import { END_ATTRIBUTES } from "@/lib/domain/changes/document";
import { pathLabel } from "@/lib/domain/changes/edits";
import { fieldValueOf, parseField } from "@/lib/domain/changes/field-value";
import { parseTypedJson, type Parsed } from "@/lib/domain/changes/typed-json";
import {
  conditionsLike,
  OPERATORS,
  takesValue,
  type Condition,
  type Operator,
} from "@/lib/domain/filter/table-condition";
import { isJsonObject } from "@/lib/domain/json/exact-json";
import { AttributeInput, EMPTY_PAIR, PairValueInput, pathOf, type TypedPair } from "./attribute-input";

interface ConditionFormProps {
  shape: CollectionShape;
  /** The condition to change; left out for a new one. */
  initial?: Condition;
  onApply: (conditions: Condition[]) => void;
}

const WAYS = [
  { value: "condition", label: "Condition" },
  { value: "example", label: "By example" },
] as const;

function readExample(text: string): Parsed<Condition[]> {
  const {
    value,
    problem = 'An example is an object with at least one attribute, such as {"city": "Oslo"}.',
  } = parseTypedJson(text);
  const conditions = isJsonObject(value) ? conditionsLike(value) : [];
  return conditions.length > 0 ? { value: conditions } : { problem };
}

export function ConditionForm({ shape, initial, onApply }: ConditionFormProps): ReactNode {
  const [way, setWay] = useState<"condition" | "example">("condition");
  const [is, setIs] = useState<Operator>(initial?.is ?? "==");
  const [pair, setPair] = useState<TypedPair>(
    initial
      ? {
          name: pathLabel(initial.path),
          value: fieldValueOf(initial.value === undefined ? "" : initial.value),
        }
      : EMPTY_PAIR,
  );
  const [example, setExample] = useState("");
  const [tried, setTried] = useState(false);
  const typed = takesValue(is) ? parseField(pair.value) : undefined;
  const fromExample = readExample(example);

  function apply(): void {
    setTried(true);
    if (way === "example") return fromExample.value && onApply(fromExample.value);
    const path = initial && pair.name === pathLabel(initial.path) ? initial.path : pathOf(pair, shape);
    if (pair.name && !typed?.problem) onApply([{ path, is, value: typed?.value }]);
  }

  function chooseOperator(next: Operator): void {
    setIs(next);
    // These look for text or an item inside the attribute, so its own type would be the wrong one.
    const inside = next === "contains" || next === "starts" || (next === "has" && pair.value.type === "list");
    if (inside)
      setPair({
        ...pair,
        value: { type: "text", text: /^(\[\]|\{\})$/.test(pair.value.text) ? "" : pair.value.text },
      });
  }

  return (
    <form
      className="flex flex-col gap-3"
      onSubmit={(event) => {
        event.preventDefault();
        apply();
      }}
    >
      {way === "example" ? (
        <Field
          label="Example"
          hint="Matches the documents that have all of these values."
          error={tried && fromExample.problem}
        >
          <Textarea
            rows={7}
            placeholder='{"city": "Oslo"}'
            className="resize-none font-mono text-xs/5"
            value={example}
            onChange={({ target }) => setExample(target.value)}
          />
        </Field>
      ) : (
        <>
          <AttributeInput
            shape={shape}
            also={["_key", ...(shape.type === "edge" ? END_ATTRIBUTES : [])]}
            pair={pair}
            error={tried && !pair.name && "Name an attribute."}
            onChange={setPair}
          />
          <Select
            aria-label="Comparison"
            value={is}
            onChange={({ target }) => chooseOperator(target.value as Operator)}
          >
            {Object.entries(OPERATORS).map(([operator, words]) => (
              <option key={operator} value={operator}>
                {words}
              </option>
            ))}
          </Select>
          {typed && <PairValueInput pair={pair} error={tried && typed.problem} onChange={setPair} />}
        </>
      )}
      <div className="flex justify-between gap-2">
        {initial ? (
          <span />
        ) : (
          <Segmented label="Kind of filter" options={[...WAYS]} value={way} onChange={setWay} />
        )}
        <Button type="submit" variant="primary">
          Apply
        </Button>
      </div>
    </form>
  );
}
