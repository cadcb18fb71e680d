import { useState, type ComponentProps, type ReactNode } from "react";
import { Input } from "@/components/ui";

interface NumberInputProps extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  /** NaN while the box is empty. */
  value: number;
  onChange: (value: number) => void;
}

/** Keeps what is typed as it is typed, such as “1.” on the way to 1.5. */
export function NumberInput({ value, onChange, ...input }: NumberInputProps): ReactNode {
  const [typed, setTyped] = useState("");
  const text = Object.is(Number.parseFloat(typed), value) ? typed : Number.isNaN(value) ? "" : String(value);
  return (
    <Input
      {...input}
      type="number"
      value={text}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange(Number.parseFloat(target.value));
      }}
    />
  );
}
