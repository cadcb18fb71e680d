import { Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useEditDisabledReason, type OnChanged } from "@/components/changes/use-submit-changes";
import { Button } from "@/components/ui";
import { splitId, type StoredDocument } from "@/lib/domain/changes/document";
import { DeleteDocumentsDialog } from "./delete-documents-dialog";

export function DeleteButton({
  seen,
  onChanged,
}: {
  seen: StoredDocument;
  onChanged?: OnChanged;
}): ReactNode {
  const [open, setOpen] = useState(false);
  const blocked = useEditDisabledReason()(splitId(seen._id).collection);
  return (
    <>
      <Button variant="danger-quiet" icon={<Trash2 />} disabledReason={blocked} onClick={() => setOpen(true)}>
        Delete
      </Button>
      {open && (
        <DeleteDocumentsDialog
          ids={[seen._id]}
          seen={[seen]}
          onChanged={onChanged}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
