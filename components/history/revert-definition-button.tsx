import { Undo2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { BypassNotice } from "@/components/changes/bypass-notice";
import { Button, FormDialog } from "@/components/ui";
import { useAction, useStructureDisabledReason } from "@/components/ui/client";
import * as actions from "@/lib/api/curation-actions";
import type { DefinitionChange } from "@/lib/domain/changes/history-entry";
import { describeDefinition } from "@/lib/domain/curation/widened";

export function RevertDefinitionButton({
  entry,
  change: { before },
}: {
  entry: string;
  change: DefinitionChange;
}): ReactNode {
  const revertDefinition = useAction(actions.revertDefinition);
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button
        variant="ghost"
        size="sm"
        icon={<Undo2 />}
        disabledReason={useStructureDisabledReason()}
        onClick={() => setOpen(true)}
      >
        Revert
      </Button>
      {open && (
        <FormDialog
          title="Revert this change?"
          description={`This defines ${before.collection} ${describeDefinition(before)} again. No edge is changed.`}
          submitLabel="Revert"
          onSubmit={() => revertDefinition({ entry })}
          onClose={() => setOpen(false)}
        >
          <BypassNotice what="Changing a definition" />
        </FormDialog>
      )}
    </>
  );
}
