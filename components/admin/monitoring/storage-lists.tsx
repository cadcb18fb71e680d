"use client";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { useDatabase } from "@/components/ui/client/database-context";
import { useRead } from "@/components/ui/client/use-read";
import { Section } from "@/components/ui/page-layout";
import { ReadView } from "@/components/ui/read-view";
import type { ClusterServer, CollectionSize, Shard } from "@/lib/api/admin";
import { formatBytes, formatNumber } from "@/lib/domain/text/format";
import { FigureTable, type Column } from "./figure-table";

const bytes = (size: number | undefined): string | undefined =>
  size === undefined ? size : formatBytes(size);

const SIZE_COLUMNS: Column<CollectionSize>[] = [
  { title: "Collection", cell: ({ name }) => name },
  { title: "Documents", numeric: true, cell: ({ documents }) => formatNumber(documents) },
  { title: "Data", numeric: true, cell: ({ dataBytes }) => bytes(dataBytes) },
  { title: "Indexes", numeric: true, cell: ({ indexBytes }) => bytes(indexBytes) },
];

const STATUS_TONES: Record<string, "success" | "warning"> = { GOOD: "success", BAD: "warning" };

const SERVER_COLUMNS: Column<ClusterServer>[] = [
  { title: "Server", cell: ({ name }) => name },
  { title: "Role", cell: ({ role }) => role },
  {
    title: "Health",
    cell: ({ status }) => status && <Badge tone={STATUS_TONES[status] ?? "danger"}>{status}</Badge>,
  },
  { title: "Address", cell: ({ endpoint }) => endpoint },
  { title: "Version", cell: ({ version }) => version },
];

const SHARD_COLUMNS: Column<Shard>[] = [
  { title: "Collection", cell: ({ collection }) => collection },
  { title: "Shard", cell: ({ shard }) => shard },
  { title: "Leader", cell: ({ servers }) => servers[0] },
  { title: "Followers", cell: ({ servers }) => servers.slice(1).join(", ") || undefined },
];

export function CollectionSizes(): ReactNode {
  const { database } = useDatabase();
  const read = useRead("monitoring/sizes", {});
  return (
    <Section title="Collection sizes" description={`In ${database}, as the server estimates them.`}>
      <ReadView read={read}>
        {(rows) => (
          <FigureTable
            rows={rows}
            keyOf={({ name }) => name}
            columns={SIZE_COLUMNS}
            empty="No collections yet."
          />
        )}
      </ReadView>
    </Section>
  );
}

export function ClusterLists(): ReactNode {
  const { database } = useDatabase();
  const read = useRead("monitoring/cluster", {}, { refetchInterval: 10_000 });
  return (
    <ReadView read={read}>
      {({ servers, shards }) => (
        <>
          <Section title="Servers">
            <FigureTable
              rows={servers}
              keyOf={({ name }) => name}
              columns={SERVER_COLUMNS}
              empty="None reported."
            />
          </Section>
          <Section title="Shards" description={`Where the collections of ${database} are kept.`}>
            <FigureTable
              rows={shards}
              keyOf={({ shard }) => shard}
              columns={SHARD_COLUMNS}
              empty="No shards yet."
            />
          </Section>
        </>
      )}
    </ReadView>
  );
}
