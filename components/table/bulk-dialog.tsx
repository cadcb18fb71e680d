import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { BatchStatus } from "@/components/changes/batch-status";
import {
  undefinedIfTooMuch,
  useSubmitBatches,
  useSubmitChanges,
} from "@/components/changes/use-submit-changes";
import { Button, Dialog, FailureNotice, ReadView } from "@/components/ui";
import { callRoute, useDatabase, useRead } from "@/components/ui/client";
import { EdgeCounts, edgesGoing } from "@/components/ui/documents/edge-counts";
import { ValueField } from "@/components/ui/documents/value-field";
import { PathField, usualType, type TypedPath } from "@/components/ui/filter/attribute-input";
import { useAttributes } from "@/components/ui/filter/use-attributes";
import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { fieldValueOf, parseField, retyped } from "@/lib/domain/changes/field-value";
import { MAX_TRANSACTION_DOCUMENTS } from "@/lib/domain/changes/limits";
import { refuse } from "@/lib/domain/failure/failure";
import { changeFor, labelOf, type BulkOperation } from "@/lib/domain/table/bulk-operation";
import type { Matching } from "@/lib/domain/table/table-view";
import { countOf } from "@/lib/domain/text/format";

interface BulkDialogProps {
  kind: BulkOperation["kind"];
  shape: CollectionShape;
  /** These documents as they were seen, or else all that match. */
  chosen: StoredDocument[] | undefined;
  matching: Matching;
  onDone: () => void;
  onClose: () => void;
}

const WORDS = {
  set: { title: "Set an attribute on", button: "Set on" },
  remove: { title: "Remove an attribute from", button: "Remove from" },
  delete: { title: "Delete", button: "Delete" },
};

export function BulkDialog({ kind, shape, chosen, matching, onDone, onClose }: BulkDialogProps): ReactNode {
  const { database } = useDatabase();
  const submit = useSubmitChanges();
  const batches = useSubmitBatches(chosen ? "documents/batches" : "table/bulk");
  const [attribute, setAttribute] = useState<TypedPath>({ name: "", path: [] });
  const [value, setValue] = useState(fieldValueOf(""));
  const known = useAttributes(kind === "delete" ? [] : [shape.name]).attributes;
  const [tried, setTried] = useState(false);
  const [heavy, setHeavy] = useState(false);
  // The id keeps an earlier dialog's counts from standing in for this one's.
  const counted = useRead("table/count", matching, { fresh: true, enabled: !chosen });
  const losesEdges = kind === "delete" && shape.type === "document";
  const edges = useRead("table/edges", matching, { fresh: true, enabled: losesEdges });
  const count = chosen?.length ?? counted.data;
  const total = (count ?? 0) + edgesGoing(edges.data ?? []);
  const large = heavy || total > MAX_TRANSACTION_DOCUMENTS;
  const documents =
    count === undefined ? "all that match" : countOf(count, shape.type === "edge" ? "edge" : "document");
  const typed = kind === "set" ? parseField(value) : undefined;

  const recount = (): Promise<unknown> =>
    Promise.all([!chosen && counted.refetch(), losesEdges && edges.refetch()]);

  const work = useMutation({
    async mutationFn() {
      const operation: BulkOperation = { kind, path: attribute.path, value: typed?.value ?? null };
      const label = labelOf(operation, shape.name);
      const done = kind === "delete" ? `Deleted ${documents}` : `${label} in ${documents}`;
      const own = chosen?.map((document) => changeFor(operation, document));
      const seen = { documents: count ?? 0, edges: edgesGoing(edges.data ?? []) };
      const bulk = { ...matching, operation, seen };
      if (large) return (await batches.submit(own ? { changes: own, label } : bulk, done)) && onDone();
      const changes = own ?? (await callRoute(database, "table/bulk-changes", bulk));
      if (changes && changes.length !== count)
        refuse("conflict", `Nothing was changed: by now ${countOf(changes.length, "document")} would be.`);
      const outcome = changes && (await submit({ changes, label }, done).catch(undefinedIfTooMuch));
      if (!outcome) return recount().then(() => setHeavy(true));
      if (outcome.status !== "conflict") return onDone();
      refuse("conflict", `Nothing was changed: someone changed ${outcome.conflicts[0]?.id} meanwhile.`, {
        advice: "Check the table, then try again.",
      });
    },
    onError: recount,
  });
  const waiting = (count === undefined || (losesEdges && !edges.data)) && "This is still being counted.";
  const blocked = waiting || (count === 0 && "No document matches.");
  function start(): void {
    setTried(true);
    if (!blocked && !work.isPending && (kind === "delete" || (attribute.name && !typed?.problem)))
      work.mutate();
  }
  const everything = matching.filter.length > 0 ? "All that match the filter" : `Everything in ${shape.name}`;
  return (
    <Dialog
      title={`${WORDS[kind].title} ${documents}${kind === "delete" ? "?" : ""}`}
      description={chosen ? "The selected rows." : `${everything}, on screen or not.`}
      onClose={onClose}
      onSubmit={start}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button
            type="submit"
            variant={kind === "set" ? "primary" : "danger"}
            busy={work.isPending}
            disabledReason={blocked}
          >
            {WORDS[kind].button} {documents}
          </Button>
        </>
      }
    >
      {kind !== "delete" && (
        <PathField
          known={known}
          value={attribute}
          error={tried && !attribute.name && "Name an attribute."}
          onChange={(named) => {
            const type = usualType(known, named.path);
            setAttribute(named);
            if (type && value.text === "") setValue(retyped(value, type));
          }}
        />
      )}
      {typed && <ValueField value={value} error={tried && typed.problem} onChange={setValue} />}
      {losesEdges && (
        <ReadView read={edges}>{(found) => <EdgeCounts edges={found} several={count !== 1} />}</ReadView>
      )}
      {(large || batches.error || batches.result) && <BatchStatus work={batches} total={total} />}
      <FailureNotice error={counted.error ?? work.error} />
    </Dialog>
  );
}
