import type { ReactNode } from "react";
import { GraphThumbnail } from "@/components/modeller/diagram/graph-thumbnail";
import { Badge, LinkButton } from "@/components/ui";
import { useGraphAnnotation } from "@/components/ui/annotations/use-graph-annotation";
import { useDatabase } from "@/components/ui/client";
import { GRAPH_PAGES } from "@/components/ui/navigation/destinations";
import { edgeCollectionsOf, vertexCollectionsOf, type NamedGraph } from "@/lib/domain/catalogue/graphs";
import { countOf } from "@/lib/domain/text/format";
import { graphAddress } from "@/lib/domain/urls/addresses";

function sizeOf(graph: NamedGraph, counts: Map<string, number>): string {
  const total = (names: string[]): number => names.reduce((sum, name) => sum + (counts.get(name) ?? 0), 0);
  const [vertices, edges] = [vertexCollectionsOf(graph), edgeCollectionsOf(graph)];
  const size = `${countOf(total(vertices), "vertex", "vertices")} · ${countOf(total(edges), "edge")}`;
  return [...vertices, ...edges].every((name) => counts.has(name)) ? size : `${size} that you may read`;
}

/** As many as fit in one row. */
const LINKED_PAGES = 3;

export function GraphCard({
  graph,
  counts,
}: {
  graph: NamedGraph;
  counts: Map<string, number> | undefined;
}): ReactNode {
  const { database } = useDatabase();
  const { description } = useGraphAnnotation(graph.name);
  const type = graph.isSatellite
    ? "Satellite"
    : graph.isSmart && (graph.smartGraphAttribute ? "Smart" : "Enterprise");
  return (
    <li aria-label={graph.name} className="card flex flex-col gap-3 p-4">
      <div>
        <h3 className="flex items-center gap-2 text-base font-semibold">
          <span className="truncate">{graph.name}</span>
          {type && <Badge tone="accent">{type}</Badge>}
        </h3>
        <p className="text-muted tabular-nums">{counts ? sizeOf(graph, counts) : "Counting…"}</p>
      </div>
      {vertexCollectionsOf(graph).length > 0 ? (
        <GraphThumbnail graph={graph} />
      ) : (
        <p className="flex-1 text-xs text-muted">Nothing is drawn yet. Open its model to begin.</p>
      )}
      {description && (
        <p title={description} className="line-clamp-3 wrap-anywhere">
          {description}
        </p>
      )}
      <div className="mt-auto flex flex-wrap gap-1">
        {GRAPH_PAGES.slice(0, LINKED_PAGES).map(({ segment, label, Icon }, index) => (
          <LinkButton
            key={segment}
            href={graphAddress(database, graph.name, segment)}
            variant={index === 0 ? "secondary" : "ghost"}
            icon={<Icon />}
          >
            {label}
          </LinkButton>
        ))}
      </div>
    </li>
  );
}
