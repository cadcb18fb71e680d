"use client";
import { unstable_rethrow } from "next/navigation";
import { useActionState, useState, useTransition, type ReactNode } from "react";
import { Button, FailureNotice, Field, Input } from "@/components/ui";
import { whyUnanswered } from "@/components/ui/client";
import { signInAction } from "@/lib/api/shell-actions";
import { FailureError } from "@/lib/domain/failure/failure";

interface SignInFormProps {
  /** Where to go afterwards. */
  next?: string;
  /** Fixes the name, to carry on with that user's unsaved work. */
  user?: string;
  onSignedIn?: () => void;
}

export function SignInForm({ next, user, onSignedIn }: SignInFormProps): ReactNode {
  // This path serves a form sent before the page's scripts have loaded.
  const [early, formAction] = useActionState(signInAction, { username: user ?? "" });
  const [failure, setFailure] = useState(early.failure);
  const [pending, startTransition] = useTransition();

  async function submit(form: FormData): Promise<void> {
    // The address's fragment came along to this page. It may hold a whole picture, and is not for the server.
    const { hash } = window.location;
    if (hash) form.delete("next");
    const outcome = await signInAction(early, form).catch((error: unknown) => {
      unstable_rethrow(error);
      return { failure: whyUnanswered(error) };
    });
    setFailure(outcome.failure);
    if (outcome.failure) return;
    if (next && hash) window.location.replace(next + hash);
    onSignedIn?.();
  }

  return (
    <form
      action={formAction}
      // React would empty the fields after running the action itself.
      onSubmit={(event) => {
        event.preventDefault();
        const form = new FormData(event.currentTarget);
        startTransition(() => submit(form));
      }}
      className="flex flex-col gap-4"
    >
      {next && <input type="hidden" name="next" value={next} />}
      <Field label="Username">
        <Input
          name="username"
          defaultValue={early.username}
          readOnly={Boolean(user)}
          autoFocus={!user}
          autoComplete="username"
          autoCapitalize="none"
        />
      </Field>
      <Field label="Password">
        <Input name="password" type="password" autoFocus={Boolean(user)} autoComplete="current-password" />
      </Field>
      <FailureNotice error={failure && new FailureError(failure)} />
      <Button type="submit" variant="primary" busy={pending}>
        Sign in
      </Button>
    </form>
  );
}
