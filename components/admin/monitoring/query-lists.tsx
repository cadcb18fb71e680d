import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Button, ReadView, Section, toastFailure, type Column } from "@/components/ui";
import { useAction, useDatabase, useRead, useStructureDisabledReason } from "@/components/ui/client";
import type { ServerQuery } from "@/lib/api/admin";
import * as actions from "@/lib/api/admin-actions";
import { formatMilliseconds } from "@/lib/domain/text/format";
import { FigureTable, QueryText } from "./figure-table";
import { POLL_MS } from "./server-charts";

const COLUMNS: Column<ServerQuery>[] = [
  { heading: "Query", cell: ({ query }) => <QueryText text={query} /> },
  { heading: "User", align: "right", cell: ({ user }) => user },
  { heading: "Started", align: "right", cell: ({ started }) => new Date(started).toLocaleString() },
  { heading: "Time", align: "right", cell: ({ runTime }) => formatMilliseconds(runTime * 1000) },
];

const NOT_TRACKED = "The server has this tracking turned off.";

function KillButton({ query: { id, user } }: { query: ServerQuery }): ReactNode {
  const killQuery = useAction(actions.killQuery);
  const isOwn = useDatabase().user === user;
  const blocked = useStructureDisabledReason();
  const kill = useMutation({
    mutationFn: () => killQuery({ id }),
    onError: toastFailure,
  });
  return (
    <Button
      size="sm"
      variant="danger-quiet"
      className="-my-1"
      busy={kill.isPending}
      disabledReason={!isOwn && blocked}
      onClick={() => kill.mutate()}
    >
      Kill
    </Button>
  );
}

export function QueryLists(): ReactNode {
  const { database } = useDatabase();
  const read = useRead("monitoring/queries", {}, { refetchInterval: POLL_MS });
  return (
    <ReadView read={read}>
      {({ running, slow, tracking }) => (
        <>
          <Section title="Running queries" description={`In ${database}, from any client.`}>
            <FigureTable
              rows={running}
              keyOf={({ id }) => id}
              columns={[
                ...COLUMNS,
                { heading: "Action", align: "right", cell: (query) => <KillButton query={query} /> },
              ]}
              empty={tracking.enabled ? "No query is running." : NOT_TRACKED}
            />
          </Section>
          <Section
            title="Slow queries"
            description={`The latest in ${database} that took ${tracking.slowQueryThreshold} s or more.`}
          >
            <FigureTable
              rows={slow}
              keyOf={({ id }) => id}
              columns={COLUMNS}
              empty={tracking.enabled && tracking.trackSlowQueries ? "No query has been slow." : NOT_TRACKED}
            />
          </Section>
        </>
      )}
    </ReadView>
  );
}
