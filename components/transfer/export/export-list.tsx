import { Waypoints } from "lucide-react";
import type { ReactNode } from "react";
import { useDatabase } from "@/components/ui/client";
import { CollectionIcon } from "@/components/ui/collections/collection-icon";
import { byTypeAndName } from "@/lib/domain/catalogue/collections";
import { ExportMenu } from "./export-menu";

/** Every graph and collection, each with its export menu. */
export function ExportList(): ReactNode {
  const { graphs, collections } = useDatabase();
  const sources = [
    ...graphs.map(({ name }) => ({ kind: "graph", name, what: "Graph" }) as const),
    ...collections
      .toSorted(byTypeAndName)
      .map(
        ({ name, type }) =>
          ({ kind: "collection", name, what: type === "edge" ? "Edges" : "Documents" }) as const,
      ),
  ];
  if (sources.length === 0) return <p className="card p-4 text-muted">This database holds nothing yet.</p>;
  return (
    <ul className="card divide-y">
      {sources.map(({ kind, name, what }) => (
        <li key={`${kind} ${name}`} className="flex items-center gap-2 py-1 pr-1.5 pl-3">
          {kind === "graph" ? (
            <Waypoints aria-hidden className="text-muted" />
          ) : (
            <CollectionIcon name={name} />
          )}
          <span className="min-w-0 flex-1 truncate font-medium">{name}</span>
          <span className="w-28 text-muted">{what}</span>
          <ExportMenu
            source={{ kind, name }}
            size="sm"
            variant="ghost"
            aria-label={`Export the ${kind} ${name}`}
          />
        </li>
      ))}
    </ul>
  );
}
