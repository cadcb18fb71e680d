import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { BatchStatus } from "@/components/changes/batch-status";
import { Button, FailureNotice, WorkProgress } from "@/components/ui";
import { CellChanges } from "@/components/ui/documents/cell-changes";
import type { CleaningRequest } from "@/lib/domain/cleaning/cleaning";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import { PanelLayout } from "./panel-layout";
import { useApplyCleaning } from "./use-apply-cleaning";
import { useSearch } from "./use-search";

interface TransformPanelProps {
  /** Undefined while the form lacks something. */
  request: CleaningRequest | undefined;
  fields: ReactNode;
  onBusy: (busy: boolean) => void;
  onDone: () => void;
}

/** One transform's form, its preview over every match, and the button that applies it. */
export function TransformPanel({ request, fields, onBusy, onDone }: TransformPanelProps): ReactNode {
  const preview = useSearch("cleaning/preview", request);
  const { apply, batches } = useApplyCleaning();
  const { result } = preview;
  const applying = useMutation({
    mutationFn: () => apply(request!, result!),
    onMutate: () => onBusy(true),
    onSettled: (done) => (onBusy(false), done ? onDone() : preview.again()),
  });
  const shown = result ?? (preview.running ? preview.progress : undefined);
  const inBatches = (result && !result.changes) || batches.running || batches.error || batches.result;
  const blocked = !request
    ? "Fill in the form first."
    : !result
      ? "The preview is not complete."
      : result.documents === 0 && "No value would change.";
  return (
    <PanelLayout
      controls={
        <fieldset disabled={applying.isPending} className="min-w-0">
          {fields}
        </fieldset>
      }
      status={
        preview.running ? (
          <WorkProgress work={preview} verb="Checking" />
        ) : (
          result && `${formatNumber(result.documents)} of ${countOf(result.total, "document")} will change.`
        )
      }
      action={
        <Button
          variant="primary"
          busy={applying.isPending}
          disabledReason={blocked}
          onClick={() => applying.mutate()}
        >
          Change {result ? countOf(result.documents, "document") : "documents"}
        </Button>
      }
    >
      {inBatches && <BatchStatus work={batches} total={result?.documents ?? 0} />}
      <FailureNotice error={applying.error} />
      <FailureNotice
        error={preview.error}
        action={
          <Button size="sm" onClick={preview.again}>
            Try again
          </Button>
        }
      />
      {shown && (
        <>
          <CellChanges title="Cannot change" changes={shown.refused.first} total={shown.refused.total} />
          <CellChanges title="Will change" changes={shown.changed.first} total={shown.changed.total} />
        </>
      )}
    </PanelLayout>
  );
}
