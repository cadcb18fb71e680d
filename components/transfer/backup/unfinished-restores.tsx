"use client";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Button, toastFailure } from "@/components/ui";
import { useAction, useRead, useStructureDisabledReason } from "@/components/ui/client";
import { UnfinishedNotice } from "@/components/work/unfinished-notice";
import { dismissUnfinished } from "@/lib/api/history-actions";
import { restoreInputSchema } from "@/lib/domain/transfer/restore-input";

/** Warns everyone that the database is half restored. */
export function UnfinishedRestores(): ReactNode {
  const { data = [] } = useRead("work/unfinished", {});
  const disabledReason = useStructureDisabledReason();
  const dismiss = useMutation({ mutationFn: useAction(dismissUnfinished), onError: toastFailure });
  return data
    .filter(({ kind }) => kind === "restore")
    .map((work) => {
      const { safetyCopies = [], copyOf } = restoreInputSchema.safeParse(work.input).data ?? {};
      const leave = (): void => dismiss.mutate({ kind: work.kind, _key: work._key });
      return (
        <UnfinishedNotice
          key={work._key}
          title={`The restore of ${work.label} has not finished.`}
          work={work}
          action={
            <Button size="sm" variant="ghost" disabledReason={disabledReason} onClick={leave}>
              Leave it unfinished
            </Button>
          }
        >
          Collections may lack documents and indexes. To finish,{" "}
          {copyOf ? `copy ${copyOf} again under the same name.` : "restore the same backup again."}
          {safetyCopies.length > 0 && " What it replaced is under “Safety copies” in Import and export."}
        </UnfinishedNotice>
      );
    });
}
