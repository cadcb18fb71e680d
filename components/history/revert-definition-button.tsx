"use client";
import { Undo2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useActions } from "@/components/data/actions-context";
import { useRefresh } from "@/components/data/database-context";
import { useStructureBlock } from "@/components/data/use-write-block";
import type { CurationActions } from "@/components/health/curation-actions";
import { Button } from "@/components/ui/button";
import { FormDialog } from "@/components/ui/form-dialog";
import type { DefinitionChange } from "@/lib/documents/history-entry";
import { describeDefinition } from "@/lib/health/repairs/widened";

export function RevertDefinitionButton({
  entry,
  change: { before },
}: {
  entry: string;
  change: DefinitionChange;
}): ReactNode {
  const { revertDefinition } = useActions<CurationActions>();
  const refresh = useRefresh();
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button
        variant="ghost"
        size="sm"
        icon={<Undo2 />}
        disabledReason={useStructureBlock()}
        onClick={() => setOpen(true)}
      >
        Revert
      </Button>
      {open && (
        <FormDialog
          title="Revert this change?"
          description={`This defines ${before.collection} ${describeDefinition(before)} again. No edge is changed.`}
          submitLabel="Revert"
          onSubmit={() => revertDefinition({ entry }).then(() => refresh())}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
