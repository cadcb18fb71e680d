import { useState, type ReactNode } from "react";
import { Button, Field, Segmented, Textarea } from "@/components/ui";
import { AttributeCoverage } from "@/components/ui/filter/attribute-coverage";
import { ConditionFields } from "@/components/ui/filter/condition-fields";
import { useAttributes } from "@/components/ui/filter/use-attributes";
import { useValueSuggestions } from "@/components/ui/filter/use-value-suggestions";
import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import { END_ATTRIBUTES } from "@/lib/domain/changes/document";
import { parseTypedJson, type Parsed } from "@/lib/domain/changes/typed-json";
import { conditionsLike, EMPTY_CONDITION, isComplete, type Condition } from "@/lib/domain/filter/condition";
import { isJsonObject } from "@/lib/domain/json/exact-json";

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
  const [condition, setCondition] = useState(initial ?? EMPTY_CONDITION);
  const [example, setExample] = useState("");
  const [tried, setTried] = useState(false);
  const system = ["_key", ...(shape.type === "edge" ? END_ATTRIBUTES : [])];
  const known = [
    ...useAttributes([shape.name]).attributes,
    ...system.map((name) => ({ name, type: "text" as const })),
  ];
  const suggestions = useValueSuggestions([shape.name], condition.path);
  const fromExample = readExample(example);

  function apply(): void {
    setTried(true);
    if (way === "example") return fromExample.value && onApply(fromExample.value);
    if (isComplete(condition)) onApply([condition]);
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
          <ConditionFields
            known={known}
            suggestions={suggestions}
            condition={condition}
            tried={tried}
            onChange={setCondition}
          />
          <AttributeCoverage collections={[shape.name]} />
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
