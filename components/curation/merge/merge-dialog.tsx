import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { BatchStatus } from "@/components/changes/batch-status";
import {
  undefinedIfTooMuch,
  useEditDisabledReason,
  useSubmitBatches,
  useSubmitChanges,
} from "@/components/changes/use-submit-changes";
import { NoHistoryNotice } from "@/components/history/no-history-notice";
import { Button, Dialog, FailureNotice, ReadView } from "@/components/ui";
import { callRoute, useDatabase, useRead } from "@/components/ui/client";
import { splitId } from "@/lib/domain/changes/document";
import { MAX_TRANSACTION_DOCUMENTS } from "@/lib/domain/changes/limits";
import { labelOfMerge, type Picks } from "@/lib/domain/curation/merge";
import { refuse } from "@/lib/domain/failure/failure";
import { countOf } from "@/lib/domain/text/format";
import { ComparisonTable } from "./comparison-table";

interface MergeDialogProps {
  ids: string[];
  /** Of unfinished work, whose survivor is the first of `ids`. */
  picks?: Picks;
  resumes?: string;
  onChanged?: () => void;
  onMerged?: () => void;
  onClose: () => void;
}

export function MergeDialog({
  ids,
  resumes,
  onChanged,
  onMerged,
  onClose,
  ...props
}: MergeDialogProps): ReactNode {
  const { database } = useDatabase();
  const submit = useSubmitChanges(onChanged);
  const batches = useSubmitBatches("merge/batches");
  // The id keeps an earlier dialog's comparison from standing in for this one's.
  const read = useRead("merge/compare", { ids }, { fresh: true });
  const { vertices = [], edges = [], between = 0 } = read.data ?? {};
  const [kept, setKept] = useState(resumes && ids[0]);
  const [picks, setPicks] = useState(props.picks ?? []);
  const [heavy, setHeavy] = useState(false);
  // Keeping the best connected one moves the fewest edges.
  const keptAt = kept ? ids.indexOf(kept) : edges.indexOf(Math.max(...edges));
  const ordered = vertices.toSorted((a, b) => Number(b._id === ids[keptAt]) - Number(a._id === ids[keptAt]));
  const othersEdges = edges.reduce((sum, count, place) => sum + (place === keptAt ? 0 : count), 0);
  const large = heavy || othersEdges + ids.length > MAX_TRANSACTION_DOCUMENTS;
  const started = batches.input !== undefined;

  const merging = useMutation({
    async mutationFn() {
      const merge = { ids: ordered.map(({ _id }) => _id), revs: ordered.map(({ _rev }) => _rev), picks };
      const label = labelOfMerge(ordered);
      setKept(merge.ids[0]);
      if (large || resumes || started) {
        if (!(await batches.submit({ ...merge, resumes: batches.progress?.entry ?? resumes }, label))) return;
        onChanged?.();
      } else {
        const { changes } = await callRoute(database, "merge/plan", merge);
        const outcome = changes && (await submit({ changes, label }, label).catch(undefinedIfTooMuch));
        if (!outcome) return setHeavy(true);
        if (outcome.status === "conflict")
          refuse(
            "conflict",
            "Nothing was merged, as someone changed these vertices or their edges meanwhile.",
            { advice: "Compare them again." },
          );
      }
      onMerged?.();
      onClose();
    },
    onError: () => read.refetch(),
  });
  const editDisabledReason = useEditDisabledReason();
  const blocked = read.data
    ? editDisabledReason(splitId(ids[0] ?? "").collection)
    : "They have not been compared yet.";
  return (
    <Dialog
      size={ids.length > 2 ? "xl" : "lg"}
      title={`Merge ${countOf(ids.length, "vertex", "vertices")}`}
      description="Choose the vertex that stays, and each value that it keeps."
      onClose={onClose}
      footer={
        <>
          <p className="mr-auto min-w-0 text-xs wrap-anywhere text-muted">
            {read.data &&
              `${ids[keptAt]} gets the edges of the ${ids.length > 2 ? "others, which are" : "other, which is"} deleted.`}
            {between > 0 &&
              ` ${countOf(between, "edge")} between them ${between === 1 ? "becomes a self-loop" : "become self-loops"}.`}
          </p>
          <Button onClick={onClose}>{started ? "Close" : "Cancel"}</Button>
          <Button
            variant="primary"
            busy={merging.isPending}
            disabledReason={blocked}
            onClick={() => merging.mutate()}
          >
            {started || resumes ? "Finish" : "Merge"}
          </Button>
        </>
      }
    >
      <ReadView read={read}>
        {(comparison) => (
          <ComparisonTable
            comparison={comparison}
            ordered={ordered}
            picks={picks}
            disabled={merging.isPending}
            onKeep={setKept}
            onPick={(attribute, id) =>
              setPicks([...picks.filter(([name]) => name !== attribute), [attribute, id]])
            }
          />
        )}
      </ReadView>
      {(large || started) && <BatchStatus work={batches} total={othersEdges} />}
      <NoHistoryNotice />
      <FailureNotice error={merging.error} />
    </Dialog>
  );
}
