import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { Textarea } from "@/components/ui";
import { useAnnotations } from "@/components/ui/annotations/annotations-context";
import { MAX_DESCRIPTION } from "@/lib/domain/model/annotations/annotations";

interface DescriptionFieldProps {
  label: string;
  placeholder: string;
  value: string | undefined;
  /** Says whether it was stored. */
  onSave: (text: string) => Promise<boolean>;
}

/** Saves when it is left, outside the draft. Text that could not be saved stays in it. */
export function DescriptionField({
  label,
  placeholder,
  value = "",
  onSave,
}: DescriptionFieldProps): ReactNode {
  const { access, ready } = useAnnotations();
  const [typed, setTyped] = useState<string>();

  async function save(): Promise<void> {
    if (typed === undefined) return;
    if (typed.trim() === value || (await onSave(typed.trim())))
      setTyped((current) => (current === typed ? undefined : current));
  }
  // Choosing another collection takes the field away without a blur.
  const saveOnLeave = useEffectEvent(save);
  useEffect(() => () => void saveOnLeave(), []);

  if (access === "read")
    return value && <p className="max-h-40 overflow-y-auto wrap-anywhere whitespace-pre-wrap">{value}</p>;
  return (
    <Textarea
      aria-label={label}
      placeholder={placeholder}
      rows={1}
      spellCheck
      maxLength={MAX_DESCRIPTION}
      disabled={!ready}
      value={typed ?? value}
      onChange={({ target }) => setTyped(target.value)}
      onBlur={() => void save()}
      className="field-sizing-content h-auto max-h-40 resize-none"
    />
  );
}
