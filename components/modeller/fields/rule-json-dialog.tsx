import { useState, type ReactNode } from "react";
import { Field, FormDialog, Notice, Textarea } from "@/components/ui";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { patternWarning } from "@/lib/domain/model/fields/pattern-warnings";
import { readRule } from "@/lib/domain/model/file/read-rule";
import { useDraft } from "../draft/draft-context";
import type { RuleDialogProps } from "./rule-dialog-props";

function warningFor(text: string): string | undefined {
  try {
    return patternWarning(readRule(text));
  } catch {
    // What is wrong with the text is said when it is submitted.
    return undefined;
  }
}

export function RuleJsonDialog({ rule, onChange, onClose }: RuleDialogProps): ReactNode {
  const { editDisabledReason } = useDraft();
  const original = stringifyJson(rule, 2);
  const [text, setText] = useState(original);
  const warning = warningFor(text);
  return (
    <FormDialog
      title="The rule as JSON"
      size="lg"
      submitLabel="Done"
      disabledReason={editDisabledReason}
      onSubmit={() => text !== original && onChange(readRule(text))}
      onClose={onClose}
    >
      <Field label="Rule" hint="JSON Schema, draft 4. It does not see _key, _id, _rev, _from or _to.">
        <Textarea
          rows={18}
          wrap="off"
          className="font-mono text-xs"
          readOnly={Boolean(editDisabledReason)}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </Field>
      {warning && <Notice tone="warning">{warning}</Notice>}
    </FormDialog>
  );
}
