import type { ComponentProps, ReactNode } from "react";
import { pathLabel, sameValue } from "@/lib/domain/changes/edits";
import type { FieldType } from "@/lib/domain/changes/field-value";
import { parsePath } from "@/lib/domain/filter/parse-path";
import { Field, Input } from "../field";

/** The attributes to suggest, each with its usual type. Without a path, the name is that of a top-level one. */
export type KnownAttributes = { name: string; type: FieldType; path?: string[] }[];

interface AttributeInputProps extends Omit<ComponentProps<"input">, "onChange"> {
  known: KnownAttributes;
  onChange: (name: string) => void;
}

export function AttributeInput({ known, onChange, ...input }: AttributeInputProps): ReactNode {
  const names = known.map(({ name }) => name || '""');
  return (
    <Input
      placeholder="Attribute"
      {...input}
      suggestions={names}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

/** An attribute as it is typed, and the path that this means. */
export interface TypedPath {
  name: string;
  path: string[];
}

export function usualType(known: KnownAttributes, path: string[]): FieldType | undefined {
  return known.findLast((attribute) => sameValue(attribute.path ?? [attribute.name], path))?.type;
}

interface PathFieldProps extends Omit<ComponentProps<typeof Field>, "label" | "children"> {
  known: KnownAttributes;
  value: TypedPath;
  onChange: (value: TypedPath) => void;
}

export function PathField({ known, value: { name, path }, onChange, ...field }: PathFieldProps): ReactNode {
  const names = known.map((attribute) => attribute.name);
  const pathOf = (text: string): string[] =>
    known.find((attribute) => attribute.name === text)?.path ?? parsePath(text, names);
  const nested =
    path.length > 1 &&
    !usualType(known, path) &&
    `This means ${path.at(-1)} inside ${pathLabel(path.slice(0, -1))}. If the dot is part of the name, put the name in quotes.`;
  return (
    <Field label="Attribute" hint={nested} {...field}>
      <AttributeInput
        known={known}
        placeholder="Its name, or outer.inner"
        value={name}
        onChange={(text) => onChange({ name: text, path: text ? pathOf(text) : [] })}
      />
    </Field>
  );
}
