import type { ReactNode, Ref } from "react";
import { Options, Select } from "@/components/ui";

/** The choices of a view, and at its end a place for what can be done with it. */
export function ViewBar({
  children,
  actionsRef,
}: {
  children: ReactNode;
  actionsRef: Ref<HTMLDivElement>;
}): ReactNode {
  return (
    <div className="flex min-h-11 shrink-0 flex-wrap items-center gap-x-3 gap-y-1.5 border-b py-1.5 pr-2 pl-4">
      {children}
      <div ref={actionsRef} className="ml-auto flex items-center gap-1" />
    </div>
  );
}

interface ViewChoiceProps<Value> {
  label: string;
  options: [value: Value, label: string][];
  isChosen: (value: Value) => boolean;
  onChange: (value: Value) => void;
}

export function ViewChoice<Value>({ label, options, isChosen, onChange }: ViewChoiceProps<Value>): ReactNode {
  return (
    <label className="flex items-center gap-2 whitespace-nowrap text-muted">
      {label}
      <Select
        aria-label={label}
        className="w-auto! max-w-64 text-ink"
        value={options.findIndex(([value]) => isChosen(value))}
        onChange={({ target }) => onChange(options[Number(target.value)]![0])}
      >
        <Options of={options.map(([, text], place): [number, string] => [place, text])} />
      </Select>
    </label>
  );
}
