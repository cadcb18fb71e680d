import { useState, type ReactNode } from "react";
import { Field, FormDialog, Input, PasswordInput, toast } from "@/components/ui";
import { useAction } from "@/components/ui/client";
import * as actions from "@/lib/api/shell-actions";

export function OwnPasswordDialog({ onClose }: { onClose: () => void }): ReactNode {
  const changeOwnPassword = useAction(actions.changeOwnPassword);
  const [current, setCurrent] = useState("");
  const [password, setPassword] = useState("");
  return (
    <FormDialog
      title="Change your password"
      description="You stay signed in here, and are signed out everywhere else."
      submitLabel="Change password"
      onClose={onClose}
      onSubmit={async () => {
        await changeOwnPassword({ current, password });
        toast.success("Your password is changed.");
      }}
    >
      {(errorAt) => (
        <>
          <Field label="Current password" error={errorAt("current")}>
            <Input
              type="password"
              autoComplete="current-password"
              value={current}
              onChange={(event) => setCurrent(event.target.value)}
            />
          </Field>
          <Field label="New password" error={errorAt("password")}>
            <PasswordInput value={password} onChange={(event) => setPassword(event.target.value)} />
          </Field>
        </>
      )}
    </FormDialog>
  );
}
