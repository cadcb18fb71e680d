import { useState, type ReactNode } from "react";
import { Field, FormDialog, Input, PasswordInput, toast } from "@/components/ui";
import { useAction } from "@/components/ui/client";
import type { UserSummary } from "@/lib/api/admin";
import * as actions from "@/lib/api/admin-actions";

interface AccountDialogProps {
  account: UserSummary;
  onClose: () => void;
}

export function NewUserDialog(props: { onCreated: (user: string) => void; onClose: () => void }): ReactNode {
  const createUser = useAction(actions.createUser);
  const [user, setUser] = useState("");
  const [fullName, setFullName] = useState("");
  const [password, setPassword] = useState("");
  return (
    <FormDialog
      title="New user"
      description="A new user has no rights until you give them some."
      submitLabel="Create user"
      onClose={props.onClose}
      onSubmit={async () => {
        await createUser({ user, fullName, password });
        props.onCreated(user);
      }}
    >
      {(errorAt) => (
        <>
          <Field label="Username" error={errorAt("user")}>
            <Input value={user} onChange={(event) => setUser(event.target.value)} />
          </Field>
          <Field label="Full name (optional)" error={errorAt("fullName")}>
            <Input value={fullName} onChange={(event) => setFullName(event.target.value)} />
          </Field>
          <Field label="Password" error={errorAt("password")}>
            <PasswordInput value={password} onChange={(event) => setPassword(event.target.value)} />
          </Field>
        </>
      )}
    </FormDialog>
  );
}

export function FullNameDialog({ account, onClose }: AccountDialogProps): ReactNode {
  const editUser = useAction(actions.editUser);
  const [fullName, setFullName] = useState(account.fullName);
  return (
    <FormDialog
      title={`Edit ${account.user}`}
      description="ArangoDB cannot change a username."
      submitLabel="Save"
      onClose={onClose}
      onSubmit={() => editUser({ user: account.user, fullName })}
    >
      {(errorAt) => (
        <Field label="Full name" error={errorAt("fullName")}>
          <Input value={fullName} onChange={(event) => setFullName(event.target.value)} />
        </Field>
      )}
    </FormDialog>
  );
}

export function ResetPasswordDialog({ account: { user }, onClose }: AccountDialogProps): ReactNode {
  const editUser = useAction(actions.editUser);
  const [password, setPassword] = useState("");
  return (
    <FormDialog
      title={`Reset the password of ${user}`}
      description="This signs them out of Edgewise everywhere."
      submitLabel="Reset password"
      onClose={onClose}
      onSubmit={() => editUser({ user, password }).then(() => toast.success(`${user} has a new password.`))}
    >
      {(errorAt) => (
        <Field label="New password" error={errorAt("password")}>
          <PasswordInput value={password} onChange={(event) => setPassword(event.target.value)} />
        </Field>
      )}
    </FormDialog>
  );
}

export function ActivationDialog({ account, onClose }: AccountDialogProps): ReactNode {
  const editUser = useAction(actions.editUser);
  // Fixed at opening, or the words would flip just before the dialog closes.
  const [{ user, active }] = useState(account);
  const verb = active ? "Deactivate" : "Activate";
  return (
    <FormDialog
      title={`${verb} ${user}?`}
      description={
        active
          ? "They are signed out and cannot sign in. Their rights are kept for when you activate them again."
          : "They can sign in again, with the password and rights that they had."
      }
      submitLabel={verb}
      onClose={onClose}
      onSubmit={() => editUser({ user, active: !active })}
    />
  );
}

export function DeleteUserDialog({ account: { user }, onClose }: AccountDialogProps): ReactNode {
  const deleteUser = useAction(actions.deleteUser);
  return (
    <FormDialog
      title={`Delete ${user}?`}
      description="The account and its rights go for good. Their documents and their name in history stay."
      submitLabel="Delete user"
      destructive
      onClose={onClose}
      onSubmit={() => deleteUser({ user })}
    />
  );
}
