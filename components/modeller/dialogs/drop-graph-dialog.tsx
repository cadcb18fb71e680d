import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { Checkbox, FormDialog, toast } from "@/components/ui";
import { useAction, useDatabase } from "@/components/ui/client";
import * as actions from "@/lib/api/modeller-actions";
import { exclusiveCollections } from "@/lib/domain/model/live-state";
import { EMPTY_DRAFT } from "@/lib/domain/model/model-draft";
import { listOf } from "@/lib/domain/model/plan/describe-step";
import { countOf } from "@/lib/domain/text/format";
import { databaseAddress } from "@/lib/domain/urls/addresses";
import { useDraft } from "../draft/draft-context";

export function DropGraphDialog({ graph, onClose }: { graph: string; onClose: () => void }): ReactNode {
  const { live, changeDraft } = useDraft();
  const { database } = useDatabase();
  const dropGraph = useAction(actions.dropGraph, { background: true });
  const router = useRouter();
  const [withCollections, setWithCollections] = useState(false);
  const own = exclusiveCollections(live);
  const names = own.map(({ name }) => name);
  const documents = own.reduce((sum, { count }) => sum + (count ?? 0), 0);
  async function drop(): Promise<void> {
    await dropGraph({ graph, collections: withCollections ? names : [] });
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
    </FormDialog>
  );
}
