import type { ComponentProps, ReactNode } from "react";
import { Field } from "@/components/ui/field";
import type { FieldValue } from "@/lib/domain/changes/field-value";
import { TypeMenu } from "./type-menu";
import { ValueInput } from "./value-input";

interface ValueFieldProps extends Pick<ComponentProps<typeof Field>, "hint" | "error" | "className"> {
  value: FieldValue;
  suggestions?: string[];
  onChange: (value: FieldValue) => void;
}

export function ValueField({ value, suggestions, onChange, ...field }: ValueFieldProps): ReactNode {
  return (
    <Field label="Value" aside={<TypeMenu value={value} of="the value" onChange={onChange} />} {...field}>
      <ValueInput value={value} suggestions={suggestions} onChange={onChange} />
    </Field>
  );
}
