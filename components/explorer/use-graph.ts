import { useEditDisabledReason } from "@/components/changes/use-submit-changes";
import { useDatabase } from "@/components/ui/client";
import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import { useExplorer } from "./state/explorer-context";

export function useEdgeDefinitions(): EdgeDefinition[] {
  const { scope } = useExplorer();
  return useDatabase().graphs.find(({ name }) => name === scope.graph)?.edgeDefinitions ?? [];
}

/** Why this user can create no vertex in this graph, or false if they can. */
export function useNewVertexDisabledReason(): string | false {
  const blocks = useExplorer().scope.vertexCollections.map(useEditDisabledReason());
  return blocks.length > 0 && blocks.every(Boolean) && "You may read this graph's vertices but not add any.";
}
