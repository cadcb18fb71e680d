import Link from "next/link";
import type { ReactNode } from "react";
import { useDatabase } from "@/components/ui/client/database-context";
import { CollectionIcon } from "@/components/ui/collections/collection-icon";
import { byTypeAndName } from "@/lib/domain/catalogue/collections";
import { edgeCollectionsOf, vertexCollectionsOf } from "@/lib/domain/catalogue/graphs";
import { formatNumber } from "@/lib/domain/text/format";
import { collectionAddress } from "@/lib/domain/urls/addresses";

export function CollectionList({ counts }: { counts: Map<string, number> | undefined }): ReactNode {
  const { database, collections, graphs } = useDatabase();
  return (
    <div className="card overflow-hidden">
      <table className="plain-table">
        <thead>
          <tr>
            <th>Name</th>
            <th>Holds</th>
            <th>Graphs</th>
            <th className="text-right">Count</th>
          </tr>
        </thead>
        <tbody>
          {collections.toSorted(byTypeAndName).map(({ name, type }) => {
            const users = graphs.filter((graph) =>
              [...vertexCollectionsOf(graph), ...edgeCollectionsOf(graph)].includes(name),
            );
            const count = counts?.get(name);
            return (
              <tr key={name} className="relative hover:bg-subtle">
                <th scope="row">
                  <Link
                    href={collectionAddress(database, name)}
                    prefetch={false}
                    className="flex items-center gap-2 wrap-anywhere after:absolute after:inset-0"
                  >
                    <CollectionIcon name={name} />
                    {name}
                  </Link>
                </th>
                <td className="text-muted">
                  {type === "edge" ? "Edges" : users.length > 0 ? "Vertices" : "Documents"}
                </td>
                <td className="text-muted">{users.map((graph) => graph.name).join(", ") || "–"}</td>
                <td className="text-right tabular-nums">{count === undefined ? "–" : formatNumber(count)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
