import { useDatabase } from "@/components/data/database-context";
import { useEditBlock } from "@/components/documents/use-submit-changes";
import type { EdgeDefinition } from "@/lib/catalogue/graphs";
import { useExplorer } from "./state/explorer-context";

export function useEdgeDefinitions(): EdgeDefinition[] {
  const { scope } = useExplorer();
  return useDatabase().graphs.find(({ name }) => name === scope.graph)?.edgeDefinitions ?? [];
}

/** Why this user can create no vertex in this graph, or false if they can. */
export function useNewVertexBlock(): string | false {
  const blocks = useExplorer().scope.vertexCollections.map(useEditBlock());
  return blocks.length > 0 && blocks.every(Boolean) && "You may read this graph's vertices but not add any.";
}
