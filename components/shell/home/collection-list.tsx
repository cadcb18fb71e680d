import Link from "next/link";
import type { ReactNode } from "react";
import { Table } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { CollectionIcon } from "@/components/ui/collections/collection-icon";
import { byTypeAndName } from "@/lib/domain/catalogue/collections";
import { edgeCollectionsOf, vertexCollectionsOf } from "@/lib/domain/catalogue/graphs";
import { formatNumber } from "@/lib/domain/text/format";
import { collectionAddress } from "@/lib/domain/urls/addresses";

export function CollectionList({ counts }: { counts: Map<string, number> | undefined }): ReactNode {
  const { database, collections, graphs } = useDatabase();
  const rows = collections.toSorted(byTypeAndName).map(({ name, type }) => {
    const users = graphs.filter((graph) =>
      [...vertexCollectionsOf(graph), ...edgeCollectionsOf(graph)].includes(name),
    );
    const holds = type === "edge" ? "Edges" : users.length > 0 ? "Vertices" : "Documents";
    return { name, holds, graphs: users.map((graph) => graph.name).join(", "), count: counts?.get(name) };
  });
  const link = (name: string): ReactNode => (
    <Link
      href={collectionAddress(database, name)}
      prefetch={false}
      className="flex items-center gap-2 wrap-anywhere after:absolute after:inset-0"
    >
      <CollectionIcon name={name} />
      {name}
    </Link>
  );
  return (
    <div className="card overflow-hidden">
      <Table
        rows={rows}
        keyOf={({ name }) => name}
        rowClassName={() => "relative hover:bg-subtle"}
        columns={[
          { heading: "Name", rowHeader: true, cell: ({ name }) => link(name) },
          { heading: "Holds", className: "text-muted", cell: ({ holds }) => holds },
          { heading: "Graphs", className: "text-muted", cell: ({ graphs }) => graphs || "–" },
          {
            heading: "Count",
            align: "right",
            cell: ({ count }) => (count === undefined ? "–" : formatNumber(count)),
          },
        ]}
      />
    </div>
  );
}
