import { useMutation } from "@tanstack/react-query";
import { useState, type ComponentProps, type ReactNode } from "react";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { Button } from "./button";
import { Dialog } from "./dialog";
import { Field, Input } from "./field";
import { FailureNotice } from "./notice";

interface FormDialogProps extends Pick<
  ComponentProps<typeof Dialog>,
  "title" | "description" | "size" | "onClose"
> {
  submitLabel: string;
  /** The dialog closes when this succeeds, and stays open with the failure when it throws. */
  onSubmit: () => unknown;
  destructive?: boolean;
  /** A name that must be typed first. */
  typeToConfirm?: string;
  disabledReason?: string | false;
  /** As a function it gets `errorAt(field)`, to show a failure beside the field that caused it. */
  children?: ReactNode | ((errorAt: (field: string) => string | undefined) => ReactNode);
}

/** A dialog with Cancel and one action: a small form, or a confirmation. */
export function FormDialog({
  submitLabel,
  onSubmit,
  destructive,
  typeToConfirm,
  disabledReason,
  children,
  ...dialog
}: FormDialogProps): ReactNode {
  const [typed, setTyped] = useState("");
  const submit = useMutation({ mutationFn: async () => onSubmit(), onSuccess: dialog.onClose });
  const failure = submit.error ? describeFailure(submit.error) : undefined;
  const fieldsShown = new Set<string | undefined>();
  const errorAt = (field: string): string | undefined => {
    fieldsShown.add(field);
    return failure?.field === field ? [failure.message, failure.advice].join(" ").trim() : undefined;
  };
  const content = typeof children === "function" ? children(errorAt) : children;
  const blocked =
    disabledReason || (typeToConfirm !== undefined && typed !== typeToConfirm && "Type the name first.");
  return (
    <Dialog
      {...dialog}
      onSubmit={() => !blocked && !submit.isPending && submit.mutate()}
      footer={
        <>
          <Button onClick={dialog.onClose}>Cancel</Button>
          <Button
            type="submit"
            variant={destructive ? "danger" : "primary"}
            busy={submit.isPending}
            disabledReason={blocked}
          >
            {submitLabel}
          </Button>
        </>
      }
    >
      {content}
      {typeToConfirm !== undefined && (
        <Field label={`Type “${typeToConfirm}” to confirm`}>
          <Input value={typed} onChange={(event) => setTyped(event.target.value)} />
        </Field>
      )}
      {!fieldsShown.has(failure?.field) && <FailureNotice error={submit.error} />}
    </Dialog>
  );
}
