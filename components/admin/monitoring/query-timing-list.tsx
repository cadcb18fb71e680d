"use client";
import type { ReactNode } from "react";
import { useDatabase } from "@/components/ui/client/database-context";
import { useRead } from "@/components/ui/client/use-read";
import { Notice } from "@/components/ui/notice";
import { Section } from "@/components/ui/page-layout";
import { ReadView } from "@/components/ui/read-view";
import type { QueryTiming } from "@/lib/api/admin";
import { formatMilliseconds, formatNumber } from "@/lib/domain/text/format";
import { FigureTable, QueryText, type Column } from "./figure-table";

const COLUMNS: Column<QueryTiming>[] = [
  { title: "Query", cell: ({ query }) => <QueryText text={query} /> },
  { title: "Hash", numeric: true, cell: ({ hash }) => <code className="text-xs text-muted">{hash}</code> },
  { title: "Count", numeric: true, cell: ({ count }) => formatNumber(count) },
  { title: "Failed", numeric: true, cell: ({ errors }) => formatNumber(errors) },
  { title: "Median", numeric: true, cell: ({ medianMs }) => formatMilliseconds(medianMs) },
  { title: "95th percentile", numeric: true, cell: ({ p95Ms }) => formatMilliseconds(p95Ms) },
];

export function QueryTimingList(): ReactNode {
  const { isAdministrator } = useDatabase();
  const read = useRead("monitoring/timings", {}, { enabled: isAdministrator, refetchInterval: 5000 });
  return (
    <Section
      title="Query timing"
      description="What this dashboard has sent since it started, for all users and databases, costliest first."
    >
      {isAdministrator ? (
        <ReadView read={read}>
          {(rows) => (
            <FigureTable
              rows={rows}
              keyOf={({ hash }) => hash}
              columns={COLUMNS}
              empty="It has sent no query yet."
            />
          )}
        </ReadView>
      ) : (
        <Notice>Only the server’s administrators see this, as it shows other users’ queries.</Notice>
      )}
    </Section>
  );
}
