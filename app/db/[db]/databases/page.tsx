import type { Metadata } from "next";
import type { ReactNode } from "react";
import type { DatabaseActions } from "@/components/admin/databases/database-actions";
import { DatabasesPage } from "@/components/admin/databases/databases-page";
import { ActionsProvider } from "@/components/ui/client/actions-context";
import { createDatabase, dropDatabase, turnOnTeamFeatures } from "./actions";

export const metadata: Metadata = { title: "Databases" };

export default function Page(): ReactNode {
  return (
    <ActionsProvider<DatabaseActions> actions={{ createDatabase, dropDatabase, turnOnTeamFeatures }}>
      <DatabasesPage />
    </ActionsProvider>
  );
}
