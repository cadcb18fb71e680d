import type { ReactNode } from "react";
import { LookIcon } from "@/components/ui/collections/collection-icon";
import { collectionOf, type Graph } from "@/lib/domain/graph/scene/graph";
import { useExplorerState } from "../state/explorer-context";
import { useDrawing } from "../state/use-drawing";

export function nameOf(graph: Graph, id: string): string {
  const edge = graph.edges.get(id);
  return edge
    ? `${nameOf(graph, edge.from)} → ${nameOf(graph, edge.to)}`
    : (graph.vertices.get(id)?.caption ?? id);
}

/** A drawn vertex or edge, in a list. */
export function DrawnLabel({ id }: { id: string }): ReactNode {
  const name = useExplorerState(({ scene }) => nameOf(scene.graph, id));
  return (
    <span className="flex min-w-0 items-center gap-2">
      <LookIcon {...useDrawing().styleOf(collectionOf(id))} />
      <span className="truncate">{name}</span>
    </span>
  );
}
