import Link from "next/link";
import type { ReactNode } from "react";
import { CollectionIcon } from "@/components/collections/collection-icon";
import { useDatabase } from "@/components/data/database-context";
import { byTypeAndName } from "@/lib/catalogue/collections";
import { edgeCollectionsOf, vertexCollectionsOf } from "@/lib/catalogue/graphs";
import { collectionAddress } from "@/lib/session/addresses";
import { formatNumber } from "@/lib/text/format";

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
