import type { ReactNode } from "react";
import { Badge, ReadView, Section, type Column } from "@/components/ui";
import { useDatabase, useRead } from "@/components/ui/client";
import type { ClusterServer, CollectionSize, Shard } from "@/lib/api/admin";
import { formatBytes, formatNumber } from "@/lib/domain/text/format";
import { FigureTable } from "./figure-table";

const bytes = (size: number | undefined): string | undefined =>
  size === undefined ? size : formatBytes(size);

const SIZE_COLUMNS: Column<CollectionSize>[] = [
  { heading: "Collection", cell: ({ name }) => name },
  { heading: "Documents", align: "right", cell: ({ documents }) => formatNumber(documents) },
  { heading: "Data", align: "right", cell: ({ dataBytes }) => bytes(dataBytes) },
  { heading: "Indexes", align: "right", cell: ({ indexBytes }) => bytes(indexBytes) },
];

const STATUS_TONES: Record<string, "success" | "warning"> = { GOOD: "success", BAD: "warning" };

const SERVER_COLUMNS: Column<ClusterServer>[] = [
  { heading: "Server", cell: ({ name }) => name },
  { heading: "Role", cell: ({ role }) => role },
  {
    heading: "Health",
    cell: ({ status }) => status && <Badge tone={STATUS_TONES[status] ?? "danger"}>{status}</Badge>,
  },
  { heading: "Address", cell: ({ endpoint }) => endpoint },
  { heading: "Version", cell: ({ version }) => version },
];

const SHARD_COLUMNS: Column<Shard>[] = [
  { heading: "Collection", cell: ({ collection }) => collection },
  { heading: "Shard", cell: ({ shard }) => shard },
  { heading: "Leader", cell: ({ servers }) => servers[0] },
  { heading: "Followers", cell: ({ servers }) => servers.slice(1).join(", ") || undefined },
];

export function CollectionSizes(): ReactNode {
  const { database } = useDatabase();
  const read = useRead("monitoring/sizes", {});
  return (
    <Section title="Collection sizes" description={`In ${database}, as the server estimates them.`}>
      <ReadView read={read}>
        {(rows) => <FigureTable rows={rows} columns={SIZE_COLUMNS} empty="No collections yet." />}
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
            <FigureTable rows={servers} columns={SERVER_COLUMNS} empty="None reported." />
          </Section>
          <Section title="Shards" description={`Where the collections of ${database} are kept.`}>
            <FigureTable rows={shards} columns={SHARD_COLUMNS} empty="No shards yet." />
          </Section>
        </>
      )}
    </ReadView>
  );
}
