import { Check } from "lucide-react";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { Button, Checkbox } from "@/components/ui";
import { ValueText } from "@/components/ui/documents/value-text";
import { ConditionFields } from "@/components/ui/filter/condition-fields";
import { useAttributes } from "@/components/ui/filter/use-attributes";
import { sameValue } from "@/lib/domain/changes/edits";
import { isComplete, takesList, takesType, takesValue } from "@/lib/domain/filter/condition";
import { stringifyJson, type Json } from "@/lib/domain/json/exact-json";
import type { Test } from "@/lib/domain/patterns/pattern";
import { formatNumber } from "@/lib/domain/text/format";
import { useCommonValues } from "../values/use-common-values";

interface ConditionFormProps {
  collections: string[];
  initial: Test;
  onDone: (test: Test) => void;
}

export function ConditionForm({ collections, initial, onDone }: ConditionFormProps): ReactNode {
  const { attributes } = useAttributes(collections);
  const [condition, setCondition] = useState(initial.condition);
  const [isAsked, setAsked] = useState(initial.isAsked ?? false);
  const [tried, setTried] = useState(false);
  const { path, is, value } = condition;
  // A value that is there already would narrow the suggestions to itself.
  const typed = typeof value === "string" && value !== initial.condition.value ? value : "";
  const suggested = useCommonValues(collections, path, typed);
  const list = takesList(is) && Array.isArray(value) ? value : undefined;

  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    const field = [...form.current!.querySelectorAll<HTMLElement>("input:not([type]), select")].at(-1);
    field?.focus();
    if (field instanceof HTMLInputElement) field.select();
  }, []);

  function finish(chosen: Json | undefined): void {
    const done = { ...condition, value: chosen };
    setTried(true);
    if (isComplete(done)) onDone({ condition: done, isAsked: (isAsked && takesValue(is)) || undefined });
  }

  function choose(item: Json): void {
    if (!takesList(is)) return finish(item);
    const others = (list ?? []).filter((other) => !sameValue(other, item));
    setCondition({ ...condition, value: others.length < (list?.length ?? 0) ? others : [...others, item] });
  }

  return (
    <form
      ref={form}
      className="flex flex-col gap-3"
      onSubmit={(event) => {
        event.preventDefault();
        finish(value);
      }}
    >
      <ConditionFields known={attributes} condition={condition} tried={tried} onChange={setCondition} />
      {takesValue(is) && !takesType(is) && suggested && suggested.values.length > 0 && (
        <div>
          <h3 className="section-title pb-1">
            {suggested.isPartial ? "Common in the first documents" : "Common values"}
          </h3>
          <ul aria-label="Common values" className="-mx-1">
            {suggested.values.map((item) => (
              <li key={stringifyJson(item.value)}>
                <button
                  type="button"
                  onClick={() => choose(item.value)}
                  className="flex h-7 w-full items-center gap-2 rounded-md px-2 text-left -outline-offset-2 hover:bg-subtle"
                >
                  <span className="flex-1 truncate">
                    <ValueText value={item.value} />
                  </span>{" "}
                  {list?.some((other) => sameValue(other, item.value)) && <Check aria-label="Chosen" />}
                  <span className="text-xs text-muted tabular-nums">{formatNumber(item.count)}</span>
                </button>
              </li>
            ))}
          </ul>
        </div>
      )}
      <div className="flex items-center justify-between gap-3">
        <Checkbox
          label="Ask for the value each time"
          disabled={!takesValue(is)}
          checked={isAsked && takesValue(is)}
          onChange={({ target }) => setAsked(target.checked)}
        />
        <Button type="submit" variant="primary" size="sm">
          Done
        </Button>
      </div>
    </form>
  );
}
