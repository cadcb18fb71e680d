import type { Metadata } from "next";
import type { ReactNode } from "react";
import { MonitoringPage } from "@/components/admin/monitoring/monitoring-page";

export const metadata: Metadata = { title: "Monitoring" };

export default function Page(): ReactNode {
  return <MonitoringPage />;
}
