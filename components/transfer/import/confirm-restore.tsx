"use client";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";

interface ConfirmRestoreProps {
  allDatabases?: boolean;
  onConfirm: () => void;
  onClose: () => void;
}

export function ConfirmRestore({ allDatabases, onConfirm, onClose }: ConfirmRestoreProps): ReactNode {
  const { database } = useDatabase();
  return (
    <FormDialog
      destructive
      title={`Replace the dump's collections in ${allDatabases ? "every database" : database}?`}
      description="They go back to how they were in the backup. What is there now is saved first, as a safety copy that you can put back."
      typeToConfirm={allDatabases ? "all databases" : database}
      submitLabel="Save and replace"
      onSubmit={onConfirm}
      onClose={onClose}
    />
  );
}
