import { useState, type KeyboardEvent, type ReactNode } from "react";
import { Field, Input } from "@/components/ui";
import { useRead } from "@/components/ui/client";
import {
  didYouMean,
  isKnownField,
  knownFields,
  type KnownFields,
} from "@/lib/domain/model/indexed-fields/known-fields";
import { splitNames } from "./split-names";
import type { TabProps } from "./tab-props";

const SOURCES: [keyof KnownFields, string][] = [
  ["rule", "In the rule"],
  ["data", "In the data"],
  ["system", "System"],
];

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const step = STEPS[event.key];
  if (!step) return;
  event.preventDefault();
  const buttons = [...event.currentTarget.querySelectorAll("button")];
  buttons[buttons.indexOf(event.target as HTMLButtonElement) + step]?.focus();
}

interface IndexFieldsPickerProps extends Pick<TabProps, "collection" | "stored"> {
  /** The fields in order, separated by commas. */
  value: string;
  hint: string;
  error: string | undefined;
  /** A pick replaces the field, as the index takes only one. */
  single: boolean;
  onChange: (value: string) => void;
}

/** An index's fields, picked from the known ones or typed. */
export function IndexFieldsPicker({
  collection,
  stored,
  value,
  hint,
  error,
  single,
  onChange,
}: IndexFieldsPickerProps): ReactNode {
  const sample = useRead(
    "model/suggest",
    { collection: stored?.name ?? "" },
    { enabled: Boolean(stored?.count) },
  );
  const [focused, setFocused] = useState<string>();
  const known = knownFields(collection, sample.data?.fields);
  const all = SOURCES.flatMap(([source]) => known[source]);
  const chosen = splitNames(value);
  const finished = /^.*,\s*/.exec(value)?.[0] ?? "";
  const typing = value.slice(finished.length).trim();
  const isBegun = typing !== "" && !all.includes(typing) && all.some((name) => name.startsWith(typing));
  const canTell = known.rule.length + known.data.length > 0;
  const unknown = chosen.find(
    (name) => canTell && !isKnownField(name, known) && !(isBegun && name === typing),
  );

  function toggle(name: string): void {
    const kept = single ? [] : isBegun && name.startsWith(typing) ? chosen.slice(0, -1) : chosen;
    onChange((chosen.includes(name) ? chosen.filter((other) => other !== name) : [...kept, name]).join(", "));
  }

  return (
    <div className="flex flex-col gap-2">
      <Field label="Fields" hint={hint} error={error}>
        <Input
          autoFocus
          value={value}
          suggestions={all.filter((name) => !chosen.includes(name)).map((name) => finished + name)}
          onChange={({ target }) => onChange(target.value)}
        />
      </Field>
      <div
        role="toolbar"
        aria-label="Known fields"
        onKeyDown={moveFocus}
        className="grid max-h-40 grid-cols-[auto_1fr] gap-x-3 gap-y-2 overflow-y-auto rounded-md border p-2 text-xs"
      >
        {SOURCES.filter(([source]) => known[source].length > 0).map(([source, title]) => (
          <div key={source} role="group" aria-label={title} className="col-span-2 grid grid-cols-subgrid">
            <span className="leading-6 text-muted">{title}</span>
            <div className="flex flex-wrap gap-1">
              {known[source].map((name) => (
                <button
                  key={name}
                  type="button"
                  aria-pressed={chosen.includes(name)}
                  tabIndex={name === (focused ?? all[0]) ? 0 : -1}
                  className="min-h-6 rounded bg-subtle px-1.5 text-left wrap-anywhere hover:bg-accent-soft aria-pressed:bg-accent aria-pressed:text-white"
                  onFocus={() => setFocused(name)}
                  onClick={() => toggle(name)}
                >
                  {name}
                </button>
              ))}
            </div>
          </div>
        ))}
        {sample.isLoading && <p className="col-span-2 text-muted">Reading the data…</p>}
        {sample.error && <p className="col-span-2 text-muted">The fields in the data could not be read.</p>}
      </div>
      <p aria-live="polite" className="text-xs text-warning-ink empty:-mt-2">
        {unknown !== undefined &&
          !sample.isLoading &&
          `“${unknown}” is not a known field.${didYouMean(unknown, known)} You can still index it.`}
      </p>
    </div>
  );
}
