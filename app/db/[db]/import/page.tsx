import type { Metadata } from "next";
import type { ReactNode } from "react";
import { removeSharedItem, saveSharedItem } from "@/app/db/[db]/_actions/team";
import type { TeamActions } from "@/components/team/team-actions";
import { ImportWizard } from "@/components/transfer/import/import-wizard";
import { ActionsProvider } from "@/components/ui/client/actions-context";

export const metadata: Metadata = { title: "Import and export" };

export default function ImportPage(): ReactNode {
  return (
    <ActionsProvider<Pick<TeamActions, "saveSharedItem" | "removeSharedItem">>
      actions={{ saveSharedItem, removeSharedItem }}
    >
      <ImportWizard />
    </ActionsProvider>
  );
}
