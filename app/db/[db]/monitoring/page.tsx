import type { Metadata } from "next";
import type { ReactNode } from "react";
import type { MonitoringActions } from "@/components/admin/monitoring/monitoring-actions";
import { MonitoringPage } from "@/components/admin/monitoring/monitoring-page";
import { ActionsProvider } from "@/components/ui/client/actions-context";
import { killQuery } from "./actions";

export const metadata: Metadata = { title: "Monitoring" };

export default function Page(): ReactNode {
  return (
    <ActionsProvider<MonitoringActions> actions={{ killQuery }}>
      <MonitoringPage />
    </ActionsProvider>
  );
}
