"use client";
import { Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { splitId, type StoredDocument } from "@/lib/documents/document";
import { DeleteDocumentsDialog } from "./delete-documents-dialog";
import { type OnChanged, useEditBlock } from "./use-submit-changes";

export function DeleteButton({
  seen,
  onChanged,
}: {
  seen: StoredDocument;
  onChanged?: OnChanged;
}): ReactNode {
  const [open, setOpen] = useState(false);
  const blocked = useEditBlock()(splitId(seen._id).collection);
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
