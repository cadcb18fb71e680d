import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { BypassNotice } from "@/components/changes/bypass-notice";
import { Checkbox, FormDialog, toast } from "@/components/ui";
import { useAnnotations } from "@/components/ui/annotations/annotations-context";
import { useAction, useDatabase } from "@/components/ui/client";
import * as actions from "@/lib/api/modeller-actions";
import { changesAfterDrop } from "@/lib/domain/model/annotations/follow-step";
import { exclusiveCollections } from "@/lib/domain/model/live-state";
import { EMPTY_DRAFT } from "@/lib/domain/model/model-draft";
import { listOf } from "@/lib/domain/model/plan/describe-step";
import { countOf } from "@/lib/domain/text/format";
import { databaseAddress } from "@/lib/domain/urls/addresses";
import { useGraphEntries } from "../annotations/use-graph-entries";
import { useDraft } from "../draft/draft-context";

export function DropGraphDialog({ graph, onClose }: { graph: string; onClose: () => void }): ReactNode {
  const { live, changeDraft } = useDraft();
  const { database } = useDatabase();
  const dropGraph = useAction(actions.dropGraph, { background: true });
  const [router, entries] = [useRouter(), useGraphEntries()];
  const { changeOwn } = useAnnotations();
  const [withCollections, setWithCollections] = useState(false);
  const own = exclusiveCollections(live);
  const names = own.map(({ name }) => name);
  const documents = own.reduce((sum, { count }) => sum + (count ?? 0), 0);
  async function drop(): Promise<void> {
    const collections = withCollections ? names : [];
    await dropGraph({ graph, collections });
    changeOwn(changesAfterDrop(graph, collections));
    entries.forget(graph);
    changeDraft(() => EMPTY_DRAFT);
    toast.success(`Dropped the graph ${graph}.`);
    router.push(databaseAddress(database));
  }
  return (
    <FormDialog
      title={`Drop the graph ${graph}`}
      description="Its edge definitions go at once. Its collections stay, unless you drop them too."
      submitLabel="Drop graph"
      destructive
      typeToConfirm={graph}
      onSubmit={drop}
      onClose={onClose}
    >
      {own.length > 0 && (
        <Checkbox
          label="Drop its collections too"
          hint={`Destroys ${countOf(documents, "document")} in ${listOf(names)}. Collections that another graph uses stay.`}
          checked={withCollections}
          onChange={(event) => setWithCollections(event.target.checked)}
        />
      )}
      <BypassNotice what="Dropping a graph" />
    </FormDialog>
  );
}
