import { useState, type ReactNode } from "react";
import { BypassNotice } from "@/components/changes/bypass-notice";
import { Checklist, FormDialog, ReadView, toast } from "@/components/ui";
import { callRoute, useDatabase, useRead } from "@/components/ui/client";

export function SearchableDialog({
  collection,
  onClose,
}: {
  collection: string;
  onClose: () => void;
}): ReactNode {
  const { database } = useDatabase();
  const offer = useRead("search/fields", { collection });
  const [ticked, setTicked] = useState<string[]>();
  const fields = ticked ?? offer.data?.suggested ?? [];

  async function create(): Promise<void> {
    await callRoute(database, "search/create-index", { collection, fields });
    toast.success(`${collection} has a search index`);
  }

  return (
    <FormDialog
      title={`Make ${collection} searchable`}
      description="An index finds the words of these fields at once, and forgives a typo."
      submitLabel="Create index"
      disabledReason={fields.length === 0 && "Tick at least one field."}
      onSubmit={create}
      onClose={onClose}
    >
      <ReadView read={offer}>
        {({ fields: names }) => (
          <Checklist label="Fields" names={names} ticked={fields} onChange={setTicked} />
        )}
      </ReadView>
      <p className="text-xs text-muted">
        The database then refuses a list or an object in these fields. You can change the ticks later, in the
        collection&apos;s model.
      </p>
      <BypassNotice what="Creating an index" />
    </FormDialog>
  );
}
