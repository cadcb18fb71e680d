import { useMutation, type UseMutationResult } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useHandover } from "@/components/console/result/use-handover";
import { toastFailure } from "@/components/ui";
import { callRoute, useDatabase } from "@/components/ui/client";
import type { NamedGraph } from "@/lib/domain/catalogue/graphs";
import { scopeOf } from "@/lib/domain/explorer/scope";
import { graphAddress } from "@/lib/domain/urls/addresses";

/** Opens the explorer on these vertices and the edges between them. */
export function useExploreVertices(graph: NamedGraph): UseMutationResult<void, unknown, string[]> {
  const { database, collections } = useDatabase();
  const router = useRouter();
  const [, hand] = useHandover();
  return useMutation({
    async mutationFn(ids: string[]) {
      const scope = scopeOf(graph, collections);
      const edges = await callRoute(database, "explore/connect", { scope, ids, drawn: [] });
      hand({ vertexIds: ids, edgeIds: edges.map(([id]) => id) });
      router.push(graphAddress(database, graph.name, "explore", { from: "console" }));
    },
    onError: toastFailure,
  });
}
