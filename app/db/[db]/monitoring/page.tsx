import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionsProvider } from "@/components/data/actions-context";
import type { MonitoringActions } from "@/components/monitoring/monitoring-actions";
import { MonitoringPage } from "@/components/monitoring/monitoring-page";
import { killQuery } from "./actions";

export const metadata: Metadata = { title: "Monitoring" };

export default function Page(): ReactNode {
  return (
    <ActionsProvider<MonitoringActions> actions={{ killQuery }}>
      <MonitoringPage />
    </ActionsProvider>
  );
}
