"use client";
import { useId, type ReactNode } from "react";
import { TypeMenu } from "@/components/editor/form/type-menu";
import { ValueInput } from "@/components/editor/form/value-input";
import { Field, Input } from "@/components/ui/field";
import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import { pathLabel } from "@/lib/domain/changes/edits";
import { retyped, type FieldType, type FieldValue } from "@/lib/domain/changes/field-value";
import { formTemplate } from "@/lib/domain/editor/form-template";
import { parsePath } from "@/lib/domain/filter/parse-path";

/** An attribute and a value for it, as they are typed. */
export interface TypedPair {
  name: string;
  value: FieldValue;
}

export const EMPTY_PAIR: TypedPair = { name: "", value: { type: "text", text: "" } };

interface PairProps {
  pair: TypedPair;
  error?: string | false;
  onChange: (pair: TypedPair) => void;
}

function typesOf(shape: CollectionShape): Map<string, FieldType> {
  return new Map([...shape.attributes, ...formTemplate(shape, false)].map(({ name, type }) => [name, type]));
}

export function pathOf({ name }: TypedPair, shape: CollectionShape): string[] {
  return parsePath(name, [...typesOf(shape).keys()]);
}

/** Choosing a known attribute gives the value that attribute's usual type. */
export function AttributeInput({
  shape,
  also = [],
  pair,
  error,
  onChange,
}: PairProps & { shape: CollectionShape; also?: string[] }): ReactNode {
  const listId = useId();
  const types = typesOf(shape);
  const path = pathOf(pair, shape);
  const nested =
    path.length > 1 &&
    `${path.at(-1)} inside ${pathLabel(path.slice(0, -1))}. Put a name with a dot in quotes.`;
  return (
    <Field label="Attribute" error={error} hint={nested}>
      <Input
        list={listId}
        placeholder="Its name, or outer.inner"
        value={pair.name}
        onChange={({ target: { value: name } }) => {
          const type = types.get(name);
          onChange({ name, value: type && pair.value.text === "" ? retyped(pair.value, type) : pair.value });
        }}
      />
      <datalist id={listId}>
        {[...types.keys(), ...also].map((name) => (
          <option key={name} value={name || '""'} />
        ))}
      </datalist>
    </Field>
  );
}

export function PairValueInput({ pair, error, onChange }: PairProps): ReactNode {
  const set = (value: FieldValue): void => onChange({ ...pair, value });
  return (
    <Field label="Value" error={error} aside={<TypeMenu value={pair.value} of="the value" onChange={set} />}>
      <ValueInput value={pair.value} onChange={set} />
    </Field>
  );
}
