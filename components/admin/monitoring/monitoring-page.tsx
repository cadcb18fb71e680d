"use client";
import { Gauge } from "lucide-react";
import type { ReactNode } from "react";
import { Badge, PageBody, PageHeader, Section } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { QueryLists } from "./query-lists";
import { QueryTimingList } from "./query-timing-list";
import { ServerCharts } from "./server-charts";
import { ClusterLists, CollectionSizes } from "./storage-lists";

export function MonitoringPage(): ReactNode {
  const { cluster, version } = useDatabase().capabilities;
  return (
    <>
      <PageHeader title="Monitoring" icon={<Gauge />}>
        <Badge>
          {cluster ? "Cluster" : "Single server"} · {version}
        </Badge>
      </PageHeader>
      <PageBody>
        <Section
          title={cluster ? "This coordinator" : "Server"}
          description="Live, for up to five minutes while this page is open."
        >
          <ServerCharts />
        </Section>
        {cluster && <ClusterLists />}
        <QueryLists />
        <CollectionSizes />
        <QueryTimingList />
      </PageBody>
    </>
  );
}
