"use client";
import type { ReactNode } from "react";
import { BypassNotice } from "@/components/changes/bypass-notice";
import { Button, Dialog, FailureNotice, Notice, Progress } from "@/components/ui";
import type { Work } from "@/components/ui/client";
import { FailureError } from "@/lib/domain/failure/failure";
import { countOf } from "@/lib/domain/text/format";
import { sumOf, type ImportProgress, type ImportReport } from "@/lib/domain/transfer/report";
import { RestoreRemarks } from "./restore-remarks";

interface RestoreDialogProps {
  title: string;
  description: string;
  submitLabel: string;
  disabledReason?: string | false;
  work: Omit<Work<unknown, ImportReport, ImportProgress>, "start">;
  onSubmit: () => void;
  onClose: () => void;
  /** The form, shown until the work is done. */
  children?: ReactNode;
}

/** Asks for a restore that needs no upload, and shows it run and end. */
export function RestoreDialog({
  submitLabel,
  disabledReason,
  work: { running, progress, result, error, cancel },
  onSubmit,
  children,
  ...dialog
}: RestoreDialogProps): ReactNode {
  const isDone = result !== undefined && !result.failure;
  const footer = isDone ? (
    <Button variant="primary" onClick={dialog.onClose}>
      Done
    </Button>
  ) : (
    <>
      <Button onClick={running ? cancel : dialog.onClose}>{running ? "Stop" : "Cancel"}</Button>
      <Button type="submit" variant="primary" busy={running} disabledReason={disabledReason}>
        {submitLabel}
      </Button>
    </>
  );
  return (
    <Dialog
      {...dialog}
      size="md"
      footer={footer}
      onSubmit={() => !running && !isDone && !disabledReason && onSubmit()}
    >
      {!isDone && (
        <fieldset disabled={running} className="flex flex-col gap-3 empty:hidden">
          {children}
        </fieldset>
      )}
      {!isDone && <BypassNotice what="This" />}
      {running && <Progress label={progress?.step ?? "Checking…"} fraction={progress?.fraction} />}
      <FailureNotice error={result?.failure ? new FailureError(result.failure) : error} />
      {error && progress?.fraction !== undefined && (
        <Notice tone="warning">It has not finished. Start it again to finish it.</Notice>
      )}
      {isDone && (
        <Notice tone="success">
          <p className="font-medium">
            Done: {countOf(sumOf(result.tallies, "created"), "document")} in{" "}
            {countOf(result.tallies.length, "collection")}.
          </p>
          {result.notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
        </Notice>
      )}
      <RestoreRemarks {...(result ?? progress)} />
    </Dialog>
  );
}
