"use client";
import { useState, type ReactNode } from "react";
import { Checkbox, Field, Input } from "@/components/ui";
import { useLongWork } from "@/components/ui/client";
import { RestoreDialog } from "./restore-dialog";

export function CopyDatabaseDialog({ source, onClose }: { source: string; onClose: () => void }): ReactNode {
  const work = useLongWork("databases/copy");
  // Only the server's own database may start with an underscore.
  const [name, setName] = useState(`${source.replace(/^_/, "")}_copy`);
  const [includeGrants, setIncludeGrants] = useState(true);
  return (
    <RestoreDialog
      title={`Copy ${source}`}
      description="The new database gets its collections, documents, indexes, graphs and team data."
      submitLabel="Copy database"
      disabledReason={name === "" && "Name the copy first."}
      work={work}
      onSubmit={() => void work.start({ source, name, includeGrants })}
      onClose={onClose}
    >
      <Field label="Name of the copy">
        <Input value={name} onChange={(event) => setName(event.target.value)} />
      </Field>
      <Checkbox
        label="Give users the same rights"
        hint="Without this, whoever has access to all databases can open every collection of the copy."
        checked={includeGrants}
        onChange={(event) => setIncludeGrants(event.target.checked)}
      />
    </RestoreDialog>
  );
}
