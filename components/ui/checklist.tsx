import { useState, type ReactNode } from "react";
import { Checkbox, Input } from "./field";

/** With fewer, all are in view at once. */
const SEARCHABLE_FROM = 8;

interface ChecklistProps {
  label: string;
  names: string[];
  ticked: string[];
  disabled?: boolean;
  /** Keeps the last tick from being taken away. */
  keepOne?: boolean;
  /** More to say about a name. */
  noteOf?: (name: string) => string | undefined;
  onChange: (ticked: string[]) => void;
}

/** Names to tick. Those that were ticked when it appeared come first; a tick moves nothing under the pointer. */
export function Checklist({
  label,
  names,
  ticked,
  disabled,
  keepOne,
  noteOf,
  onChange,
}: ChecklistProps): ReactNode {
  const [search, setSearch] = useState("");
  const [order, setOrder] = useState({ first: ticked, own: ticked });
  // Ticks that come from elsewhere, such as an undo, are put first too.
  if (ticked.length !== order.own.length || ticked.some((name) => !order.own.includes(name)))
    setOrder({ first: ticked, own: ticked });
  const matching = names.filter((name) => name.toLowerCase().includes(search.trim().toLowerCase()));
  const shown = [
    ...matching.filter((name) => order.first.includes(name)),
    ...matching.filter((name) => !order.first.includes(name)),
  ];
  const isLocked = (name: string): boolean => Boolean(keepOne) && ticked.length === 1 && ticked[0] === name;

  function toggle(name: string): void {
    const own = ticked.includes(name) ? ticked.filter((other) => other !== name) : [...ticked, name];
    setOrder({ ...order, own });
    onChange(own);
  }

  return (
    <fieldset className="flex min-w-0 flex-col gap-1">
      <legend className="mb-1 text-xs font-medium">{label}</legend>
      {names.length >= SEARCHABLE_FROM && (
        <Input
          type="search"
          aria-label={`Search in ${label}`}
          placeholder="Search"
          value={search}
          onChange={({ target }) => {
            setSearch(target.value);
            setOrder({ first: ticked, own: ticked });
          }}
          onKeyDown={(event) => {
            if (event.key !== "Enter" || search === "") return;
            event.preventDefault();
            const name = shown.find((each) => each === search.trim()) ?? shown[0];
            if (name === undefined || disabled || isLocked(name)) return;
            toggle(name);
            setOrder((current) => ({ ...current, first: current.own }));
            setSearch("");
          }}
        />
      )}
      <div
        tabIndex={disabled ? 0 : undefined}
        className="flex max-h-48 flex-col gap-1 overflow-y-auto rounded-md border p-2 wrap-anywhere"
      >
        {shown.map((name) => (
          <Checkbox
            key={name}
            label={name}
            hint={noteOf?.(name)}
            checked={ticked.includes(name)}
            disabled={disabled || isLocked(name)}
            onChange={() => toggle(name)}
          />
        ))}
        {shown.length === 0 && <p className="text-muted">{search ? "No name matches." : "None yet."}</p>}
      </div>
    </fieldset>
  );
}
