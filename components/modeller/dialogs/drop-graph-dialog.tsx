"use client";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { useActions } from "@/components/data/actions-context";
import { useDatabase, useRefresh } from "@/components/data/database-context";
import { Checkbox } from "@/components/ui/field";
import { FormDialog } from "@/components/ui/form-dialog";
import { toast } from "@/components/ui/toast";
import { EMPTY_DRAFT } from "@/lib/model/draft";
import { exclusiveCollections } from "@/lib/model/live-state";
import { listOf } from "@/lib/model/plan/describe-step";
import { databaseAddress } from "@/lib/session/addresses";
import { countOf } from "@/lib/text/format";
import { useDraft } from "../draft/draft-context";
import type { ModelActions } from "../model-actions";

export function DropGraphDialog({ graph, onClose }: { graph: string; onClose: () => void }): ReactNode {
  const { live, changeDraft } = useDraft();
  const { database } = useDatabase();
  const { dropGraph } = useActions<ModelActions>();
  const [router, refresh] = [useRouter(), useRefresh()];
  const [withCollections, setWithCollections] = useState(false);
  const own = exclusiveCollections(live);
  const names = own.map(({ name }) => name);
  const documents = own.reduce((sum, { count }) => sum + (count ?? 0), 0);
  async function drop(): Promise<void> {
    await dropGraph({ graph, collections: withCollections ? names : [] });
    changeDraft(() => EMPTY_DRAFT);
    await refresh("outline", "counts");
    toast.success(`Dropped the graph ${graph}.`);
    router.push(databaseAddress(database));
    void refresh();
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
