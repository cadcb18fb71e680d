import type { ReactNode } from "react";
import { loadPageData, pageParams } from "@/app/_server/page-data";
import { signInAction } from "@/app/login/actions";
import { ActionsProvider } from "@/components/data/actions-context";
import { DatabaseProvider } from "@/components/data/database-context";
import type { AccountActions } from "@/components/session/own-password-dialog";
import { SessionKeeper } from "@/components/session/session-keeper";
import { ClosedDatabase } from "@/components/shell/closed-database";
import { Shell } from "@/components/shell/shell";
import { readOutline } from "@/lib/catalogue/outline";
import { findOpenDatabases } from "@/lib/session/account";
import { changeOwnPassword } from "./_actions/account";
import { EditingProvider } from "./_actions/editing-provider";

interface LayoutProps {
  params: Promise<{ db: string }>;
  children: ReactNode;
}

export default async function DatabaseLayout({ params, children }: LayoutProps): Promise<ReactNode> {
  const { db } = await pageParams(params);
  const outline = await loadPageData(db, readOutline);
  if (!outline.ok) {
    const open = await loadPageData("_system", findOpenDatabases);
    return <ClosedDatabase failure={outline.failure} databases={open.ok ? open.value : []} />;
  }
  return (
    <DatabaseProvider key={outline.value.user} initial={outline.value}>
      <EditingProvider>
        <ActionsProvider<AccountActions> actions={{ changeOwnPassword }}>
          <Shell>{children}</Shell>
        </ActionsProvider>
      </EditingProvider>
      <SessionKeeper action={signInAction} />
    </DatabaseProvider>
  );
}
