import type { ReactNode } from "react";
import { Field, Input } from "@/components/ui";

export function ModelFileField({
  error,
  onChange,
}: {
  error?: string;
  onChange: (file: File | undefined) => void;
}): ReactNode {
  return (
    <Field
      label="Model file"
      hint="As downloaded from a model's page, or written by edgewise model export."
      error={error}
    >
      <Input
        type="file"
        accept=".json,application/json"
        className="py-1 pl-1 file:mr-2 file:rounded file:bg-subtle file:px-2 file:py-0.5 file:font-medium"
        // Choosing the same file again, after mending it, has to count as a change.
        onClick={(event) => {
          event.currentTarget.value = "";
          onChange(undefined);
        }}
        onChange={(event) => onChange(event.target.files?.[0])}
      />
    </Field>
  );
}
