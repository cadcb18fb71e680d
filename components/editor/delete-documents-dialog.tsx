import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { BatchStatus } from "@/components/changes/batch-status";
import { usePendingChanges } from "@/components/changes/use-pending-changes";
import {
  undefinedIfTooMuch,
  useEditDisabledReason,
  useSubmitBatches,
  useSubmitChanges,
  type OnChanged,
} from "@/components/changes/use-submit-changes";
import { Button, Dialog, FailureNotice, Notice, ReadView } from "@/components/ui";
import { useDatabase, useRead } from "@/components/ui/client";
import { EdgeCounts, edgesGoing } from "@/components/ui/documents/edge-counts";
import { EditList } from "@/components/ui/documents/edit-list";
import { deletionOf, editOf, type Conflict } from "@/lib/domain/changes/change";
import { captionOf, contentOf, splitId, type StoredDocument } from "@/lib/domain/changes/document";
import { MAX_TRANSACTION_DOCUMENTS } from "@/lib/domain/changes/limits";
import { previewOf } from "@/lib/domain/json/preview";
import { countOf } from "@/lib/domain/text/format";

interface DeleteDocumentsDialogProps {
  ids: string[];
  /** The documents, or just their identities, as the user saw them. Otherwise it is what this dialog read. */
  seen?: StoredDocument[];
  /** After a deletion in batches it is told only of `ids`, not of their edges. */
  onChanged?: OnChanged;
  onClose: () => void;
}

function Overtaken({ conflicts, seen }: { conflicts: Conflict[]; seen: StoredDocument[] }): ReactNode {
  const [{ id, current, reason }] = conflicts as [Conflict];
  const before = seen.find(({ _id }) => _id === id);
  const whole = Object.keys(contentOf(before ?? {})).length > 0;
  return (
    <>
      <Notice tone="danger">
        Nothing was deleted: someone {reason === "connected" ? "added edges to" : "changed"} {id}
        {conflicts.length > 1 && ` and ${countOf(conflicts.length - 1, "other")}`} meanwhile.
      </Notice>
      {before && current && whole && <EditList edits={editOf(before, current).edits} />}
    </>
  );
}

/** Says first how many edges go with the vertices. */
export function DeleteDocumentsDialog({
  ids,
  onChanged,
  onClose,
  ...props
}: DeleteDocumentsDialogProps): ReactNode {
  const { collections } = useDatabase();
  const editDisabledReason = useEditDisabledReason();
  const submit = useSubmitChanges(onChanged);
  const batches = useSubmitBatches("documents/batches");
  const [seen] = useState(props.seen ?? []);
  const [heavy, setHeavy] = useState(false);
  const [conflicts, setConflicts] = useState<Conflict[]>([]);
  // The id keeps an earlier dialog's count from standing in for this one's.
  const preview = useRead("documents/deletion", { ids }, { fresh: true });
  const pending = usePendingChanges();
  const [proposed] = useState(() => ids.flatMap((id) => pending.get(id)?.document ?? []));
  const { documents: stored = [], edges = [] } = preview.data ?? {};
  const documents = [
    ...stored,
    ...proposed.map((one) => ({ _id: one._id, _rev: one._rev, caption: captionOf(one), edges: 0 })),
  ];
  const total = documents.length + edgesGoing(edges);
  const large = heavy || total > MAX_TRANSACTION_DOCUMENTS;
  const names = [...new Set(ids.map((id) => splitId(id).collection))];
  const onlyEdges = names.every((name) =>
    collections.some((entry) => entry.name === name && entry.type === "edge"),
  );
  const one = onlyEdges ? "this edge" : previewOf(documents[0]?.caption ?? ids[0] ?? "", 60);
  const what =
    ids.length === 1
      ? one
      : countOf(preview.data ? documents.length : ids.length, onlyEdges ? "edge" : "document");

  const deletion = useMutation({
    async mutationFn() {
      const revisions = new Map(
        conflicts.length > 0 || batches.result ? [] : seen.map(({ _id, _rev }) => [_id, _rev]),
      );
      const changes = documents.map(({ _id, _rev, edges }) =>
        deletionOf({ _id, _rev: revisions.get(_id) ?? _rev }, edges),
      );
      const done = `Deleted ${what === "this edge" ? "the edge" : what}`;
      if (!large) {
        const outcome = await submit({ changes }, done).catch(undefinedIfTooMuch);
        if (!outcome) return setHeavy(true);
        return outcome.status === "conflict" ? setConflicts(outcome.conflicts) : onClose();
      }
      if (!(await batches.submit({ changes }, done))) return;
      onChanged?.(
        documents.map(({ _id, _rev }) => ({
          id: _id,
          before: { _id, _rev, _key: splitId(_id).key },
          after: null,
        })),
      );
      onClose();
    },
  });
  const blocked =
    names.map(editDisabledReason).find(Boolean) || (documents.length === 0 && "There is nothing to delete.");
  return (
    <Dialog
      title={`Delete ${what}?`}
      description={ids.length === 1 && ids[0]}
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button
            variant="danger"
            busy={deletion.isPending}
            disabled={preview.isFetching}
            disabledReason={blocked}
            onClick={() => deletion.mutate()}
          >
            {conflicts.length > 0 ? "Delete anyway" : "Delete"}
          </Button>
        </>
      }
    >
      {conflicts.length > 0 && <Overtaken conflicts={conflicts} seen={seen} />}
      <ReadView read={preview}>
        {() =>
          documents.length === 0 ? (
            <Notice>Someone has deleted this already.</Notice>
          ) : stored.length === 0 ? (
            <p>This takes it out of your proposal, with any edges that you proposed for it.</p>
          ) : onlyEdges && edges.length === 0 ? (
            <p>The vertices at the ends stay.</p>
          ) : (
            <EdgeCounts edges={edges} several={documents.length > 1} />
          )
        }
      </ReadView>
      {large && <BatchStatus work={batches} total={total} />}
      <FailureNotice error={deletion.error} />
    </Dialog>
  );
}
