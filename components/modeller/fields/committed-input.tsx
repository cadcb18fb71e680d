import { useState, type ComponentProps, type ReactNode } from "react";
import { Field, Input } from "@/components/ui";

interface CommittedInputProps extends Pick<
  ComponentProps<"input">,
  "placeholder" | "disabled" | "inputMode"
> {
  label: string;
  hint?: string;
  value: string;
  faultOf?: (text: string) => string | false;
  onCommit: (text: string) => void;
}

/** Hands its text over on Enter or on leaving, so that a whole entry is one step to undo. */
export function CommittedInput({
  label,
  hint,
  value,
  faultOf,
  onCommit,
  ...input
}: CommittedInputProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const fault = typed !== undefined && faultOf?.(typed);
  function commit(): void {
    if (typed === undefined || fault) return;
    onCommit(typed);
    setTyped(undefined);
  }
  return (
    <Field label={label} hint={hint} error={fault}>
      <Input
        {...input}
        value={typed ?? value}
        onChange={(event) => setTyped(event.target.value)}
        onBlur={commit}
        onKeyDown={(event) => event.key === "Enter" && commit()}
      />
    </Field>
  );
}

interface CountInputProps extends Omit<CommittedInputProps, "value" | "faultOf" | "onCommit"> {
  value: number | undefined;
  least?: number;
  most?: number;
  onCommit: (count: number | undefined) => void;
}

/** A whole number, or nothing for the default. */
export function CountInput({
  value,
  least = 1,
  most = Number.MAX_SAFE_INTEGER,
  onCommit,
  ...rest
}: CountInputProps): ReactNode {
  function faultOf(text: string): string | false {
    if (text.trim() === "") return false;
    if (!/^\d+$/.test(text.trim()) || Number(text) < least) return `Enter a whole number, ${least} or more.`;
    return Number(text) > most && `Enter at most ${most}.`;
  }
  return (
    <CommittedInput
      {...rest}
      inputMode="numeric"
      value={`${value ?? ""}`}
      faultOf={faultOf}
      onCommit={(text) => onCommit(text.trim() ? Number(text) : undefined)}
    />
  );
}
