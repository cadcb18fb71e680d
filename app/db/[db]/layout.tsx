import type { ReactNode } from "react";
import { LiveUpdates } from "@/components/live/live-updates";
import { ProposingProvider } from "@/components/proposals/proposing-provider";
import { ClosedDatabase } from "@/components/shell/closed-database";
import { SessionKeeper } from "@/components/shell/session/session-keeper";
import { Shell } from "@/components/shell/shell";
import { AnnotationsProvider } from "@/components/ui/annotations/annotations-context";
import { Questions } from "@/components/ui/ask";
import { DatabaseProvider } from "@/components/ui/client/database-context";
import { loadPageData, pageParams } from "@/lib/api/support/page-data";
import { readOutline } from "@/lib/server/catalogue/outline";
import { catalogueMark } from "@/lib/server/live/read-marks";
import { findOpenDatabases } from "@/lib/server/session/account";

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
    <DatabaseProvider key={outline.value.user} initial={outline.value} mark={catalogueMark(outline.value)}>
      <LiveUpdates />
      <AnnotationsProvider>
        <ProposingProvider>
          <Shell>{children}</Shell>
        </ProposingProvider>
      </AnnotationsProvider>
      <Questions />
      <SessionKeeper />
    </DatabaseProvider>
  );
}
