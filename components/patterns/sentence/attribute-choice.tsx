import { Command } from "cmdk";
import { useState, type ReactNode } from "react";
import { AttributeCoverage } from "@/components/ui/filter/attribute-coverage";
import { useAttributes } from "@/components/ui/filter/use-attributes";
import { FIELD_TYPES, type FieldType } from "@/lib/domain/changes/field-value";
import type { Condition } from "@/lib/domain/filter/condition";
import { parsePath } from "@/lib/domain/filter/parse-path";

interface AttributeChoiceProps {
  collections: string[];
  /** With a value of the attribute's usual type. */
  onChoose: (condition: Condition) => void;
  /** Offers to name a vertex instead. */
  onChooseVertex?: () => void;
}

const FIRST_TESTS: Partial<Record<FieldType, Omit<Condition, "path">>> = {
  number: { is: "==", value: 0 },
  boolean: { is: "==", value: true },
  list: { is: "has", value: "" },
  object: { is: "set" },
};

const ITEM =
  "flex h-7 cursor-pointer items-center justify-between gap-3 rounded-md px-2 aria-selected:bg-subtle";

export function AttributeChoice({ collections, onChoose, onChooseVertex }: AttributeChoiceProps): ReactNode {
  const { attributes } = useAttributes(collections);
  const [typed, setTyped] = useState("");
  const wanted = typed.trim().toLowerCase();
  const placeIn = (name: string): number => name.toLowerCase().indexOf(wanted);
  const listed = attributes
    .filter(({ name }) => placeIn(name) >= 0)
    .sort((a, b) => (wanted ? placeIn(a.name) - placeIn(b.name) || a.name.length - b.name.length : 0));
  const choose = (path: string[], type: FieldType): void =>
    onChoose({ path, ...(FIRST_TESTS[type] ?? { is: "==", value: "" }) });
  return (
    <Command label="Attribute" shouldFilter={false} className="flex flex-col gap-2">
      <Command.Input
        autoFocus
        value={typed}
        onValueChange={setTyped}
        placeholder="Find an attribute"
        className="control"
      />
      <Command.List label="Attributes" className="-mx-1 max-h-80 overflow-y-auto">
        {onChooseVertex && !wanted && (
          <Command.Item value="vertex" onSelect={onChooseVertex} className={`${ITEM} text-accent-ink`}>
            One particular vertex…
          </Command.Item>
        )}
        {listed.map(({ name, path, type }) => (
          <Command.Item
            key={name}
            value={JSON.stringify(path)}
            onSelect={() => choose(path, type)}
            className={ITEM}
          >
            <span className="truncate">{name}</span>{" "}
            <span className="shrink-0 text-xs text-muted">{FIELD_TYPES[type]}</span>
          </Command.Item>
        ))}
        {wanted && !attributes.some(({ name }) => name === typed) && (
          <Command.Item
            value="typed"
            onSelect={() => choose(parsePath(typed), "text")}
            className={`${ITEM} text-muted`}
          >
            <span className="truncate">Use “{typed}” as typed</span>
          </Command.Item>
        )}
      </Command.List>
      <AttributeCoverage collections={collections} />
    </Command>
  );
}
