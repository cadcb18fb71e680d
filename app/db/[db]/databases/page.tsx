import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionsProvider } from "@/components/data/actions-context";
import type { DatabaseActions } from "@/components/databases/database-actions";
import { DatabasesPage } from "@/components/databases/databases-page";
import { createDatabase, dropDatabase, turnOnTeamFeatures } from "./actions";

export const metadata: Metadata = { title: "Databases" };

export default function Page(): ReactNode {
  return (
    <ActionsProvider<DatabaseActions> actions={{ createDatabase, dropDatabase, turnOnTeamFeatures }}>
      <DatabasesPage />
    </ActionsProvider>
  );
}
