import { useState, type ReactNode } from "react";
import { FormDialog, Notice, Radio } from "@/components/ui";
import { removeCollection } from "@/lib/domain/model/edits";
import { otherGraphsUsing, storedAs } from "@/lib/domain/model/live-state";
import { definitionsUsing, findByName, type CollectionModel } from "@/lib/domain/model/model";
import { listOf } from "@/lib/domain/model/plan/describe-step";
import { countOf } from "@/lib/domain/text/format";
import { useDraft } from "../draft/draft-context";

export function RemoveDialog({
  collection,
  onClose,
}: {
  collection: CollectionModel;
  onClose: () => void;
}): ReactNode {
  const { live, model, edit } = useDraft();
  const { name } = collection;
  const stored = storedAs(live, collection);
  const [drop, setDrop] = useState(!model.graph);
  const sharers = otherGraphsUsing(live, stored?.name ?? name);
  const remaining = removeCollection(model, name, { drop: false }).collections;
  const lost = definitionsUsing(model, name)
    .map((each) => each.name)
    .filter((each) => !findByName(remaining, each));
  return (
    <FormDialog
      title={`Remove ${name}`}
      description="This goes into the draft. Review counts its effect before anything changes."
      submitLabel="Remove"
      destructive={drop}
      onSubmit={() => edit((current) => removeCollection(current, name, { drop }))}
      onClose={onClose}
    >
      {stored && model.graph && (
        <Radio
          name="fate"
          label="Keep the collection"
          hint="It leaves the graph, and stays in the database with its documents."
          checked={!drop}
          onChange={() => setDrop(false)}
        />
      )}
      {stored && (
        <Radio
          name="fate"
          label="Drop the collection"
          hint={
            sharers.length > 0
              ? `Not while it belongs to ${listOf(sharers)}.`
              : `Destroys its ${stored.count === null ? "documents" : countOf(stored.count, "document")}, its rules and its indexes.`
          }
          disabled={sharers.length > 0}
          checked={drop}
          onChange={() => setDrop(true)}
        />
      )}
      {lost.length > 0 && (
        <Notice tone="warning">
          {listOf(lost)} would have no source or no target, and will leave the graph too.
        </Notice>
      )}
    </FormDialog>
  );
}
