import type { ComponentProps, ReactNode } from "react";
import { Options, Select } from "@/components/ui";

interface ChoiceSelectProps<Value extends string> extends Omit<
  ComponentProps<"select">,
  "value" | "onChange"
> {
  labels: Record<Value, string>;
  value: NoInfer<Value>;
  onChange: (value: NoInfer<Value>) => void;
}

export function ChoiceSelect<Value extends string>({
  labels,
  onChange,
  ...select
}: ChoiceSelectProps<Value>): ReactNode {
  return (
    <Select {...select} onChange={({ target }) => onChange(target.value as Value)}>
      <Options of={Object.entries<string>(labels)} />
    </Select>
  );
}
