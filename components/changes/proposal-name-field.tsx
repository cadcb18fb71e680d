import type { ReactNode } from "react";
import { Field, Input } from "@/components/ui";

interface ProposalNameFieldProps {
  value: string;
  error?: string;
  onChange: (title: string) => void;
}

export function ProposalNameField({ value, error, onChange }: ProposalNameFieldProps): ReactNode {
  return (
    <Field label="Name of the proposal" error={error}>
      <Input
        autoFocus
        spellCheck
        placeholder="What it is for"
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
    </Field>
  );
}
