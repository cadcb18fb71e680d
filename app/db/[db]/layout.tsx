import type { ReactNode } from "react";
import { signInAction } from "@/app/login/actions";
import { ClosedDatabase } from "@/components/shell/closed-database";
import type { AccountActions } from "@/components/shell/session/own-password-dialog";
import { SessionKeeper } from "@/components/shell/session/session-keeper";
import { Shell } from "@/components/shell/shell";
import { ActionsProvider } from "@/components/ui/client/actions-context";
import { DatabaseProvider } from "@/components/ui/client/database-context";
import { loadPageData, pageParams } from "@/lib/api/support/page-data";
import { readOutline } from "@/lib/server/catalogue/outline";
import { findOpenDatabases } from "@/lib/server/session/account";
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
