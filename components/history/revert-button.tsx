import { Undo2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useEditDisabledReason, type OnChanged } from "@/components/changes/use-submit-changes";
import { Button } from "@/components/ui";
import { splitId } from "@/lib/domain/changes/document";
import type { Difference } from "@/lib/domain/history/records";
import { RevertDialog, type RevertRequest } from "./revert-dialog";

interface RevertButtonProps extends RevertRequest {
  /** Those that it would write. */
  collections: string[];
  onChanged?: OnChanged;
}

export function RevertButton({ collections, ...dialog }: RevertButtonProps): ReactNode {
  const [open, setOpen] = useState(false);
  const blocked = collections.map(useEditDisabledReason()).find(Boolean);
  return (
    <>
      <Button
        variant="ghost"
        size="sm"
        icon={<Undo2 />}
        disabledReason={blocked}
        onClick={() => setOpen(true)}
      >
        {dialog.verb}
      </Button>
      {open && <RevertDialog {...dialog} onClose={() => setOpen(false)} />}
    </>
  );
}

/** Undoes one document's part in an entry. */
export function RevertRecordButton({
  entry,
  difference,
  onChanged,
}: {
  entry: string;
  difference: Difference;
  onChanged?: OnChanged;
}): ReactNode {
  const { _key: record, id, kind, caption } = difference;
  return (
    <RevertButton
      target={{ entry, only: { record, deleted: kind === "deleted" ? id : undefined } }}
      verb={kind === "deleted" ? "Restore" : "Revert"}
      what={caption}
      collections={[splitId(id).collection]}
      onChanged={onChanged}
    />
  );
}
