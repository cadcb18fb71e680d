import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionsProvider } from "@/components/data/actions-context";
import { ImportWizard } from "@/components/import/import-wizard";
import type { TeamActions } from "@/components/team/team-actions";
import { removeSharedItem, saveSharedItem } from "../_actions/team";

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
