"use client";
import { useState, type ReactNode } from "react";
import { Checkbox, FormDialog } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { startDownload } from "../export/start-download";

export function BackUpAllDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { database } = useDatabase();
  const [includeUsers, setIncludeUsers] = useState(false);
  return (
    <FormDialog
      title="Back up all databases"
      description="One zip archive, with a folder for each database. To restore it, choose it under Import and export."
      submitLabel="Download"
      onSubmit={() => startDownload(database, { format: "all-databases", includeUsers })}
      onClose={onClose}
    >
      <Checkbox
        label="Include users and their rights"
        hint="Passwords are not included: a user whom the restore creates needs a new one."
        checked={includeUsers}
        onChange={(event) => setIncludeUsers(event.target.checked)}
      />
    </FormDialog>
  );
}
