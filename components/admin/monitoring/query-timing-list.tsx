import type { ReactNode } from "react";
import { Notice, ReadView, Section, type Column } from "@/components/ui";
import { useDatabase, useRead } from "@/components/ui/client";
import type { QueryTiming } from "@/lib/api/admin";
import { formatMilliseconds, formatNumber } from "@/lib/domain/text/format";
import { FigureTable, QueryText } from "./figure-table";

const COLUMNS: Column<QueryTiming>[] = [
  { heading: "Query", cell: ({ query }) => <QueryText text={query} /> },
  { heading: "Hash", align: "right", cell: ({ hash }) => <code className="text-xs text-muted">{hash}</code> },
  { heading: "Count", align: "right", cell: ({ count }) => formatNumber(count) },
  { heading: "Failed", align: "right", cell: ({ errors }) => formatNumber(errors) },
  { heading: "Median", align: "right", cell: ({ medianMs }) => formatMilliseconds(medianMs) },
  { heading: "95th percentile", align: "right", cell: ({ p95Ms }) => formatMilliseconds(p95Ms) },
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
