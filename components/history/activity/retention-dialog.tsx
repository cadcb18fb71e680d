import { useState, type ReactNode } from "react";
import { FailureNotice, Field, FormDialog, Input, Notice, Radio } from "@/components/ui";
import { useAction, useRead } from "@/components/ui/client";
import type { Retention } from "@/lib/api/history";
import * as actions from "@/lib/api/history-actions";
import { countOf } from "@/lib/domain/text/format";

export function RetentionDialog({
  current,
  onClose,
}: {
  current: Retention;
  onClose: () => void;
}): ReactNode {
  const setRetention = useAction(actions.setRetention);
  const [limited, setLimited] = useState(current.days !== null);
  const [typed, setTyped] = useState(String(current.days ?? 365));
  // Zero is refused; NaN would travel as null, which means for ever.
  const days = limited ? Number(typed) || 0 : null;
  const expired = useRead("history/expired", { days });
  return (
    <FormDialog
      title="How long history is kept"
      description="Older entries are removed for good, and can no longer be reverted. Comments stay."
      submitLabel="Save"
      destructive={Boolean(expired.data)}
      disabledReason={expired.data === undefined && "What this would remove is not known yet."}
      onSubmit={() => setRetention({ days })}
      onClose={onClose}
    >
      <Radio name="retention" label="For ever" checked={!limited} onChange={() => setLimited(false)} />
      <Radio
        name="retention"
        label="For a limited time"
        checked={limited}
        onChange={() => setLimited(true)}
      />
      {limited && (
        <Field label="Days" className="ml-5.5 w-32">
          <Input inputMode="numeric" value={typed} onChange={({ target }) => setTyped(target.value)} />
        </Field>
      )}
      <FailureNotice error={expired.error} />
      {Boolean(expired.data) && (
        <Notice tone="warning">Saving removes {countOf(expired.data ?? 0, "entry", "entries")} now.</Notice>
      )}
    </FormDialog>
  );
}
