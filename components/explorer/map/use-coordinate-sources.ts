import { useMemo } from "react";
import { z } from "zod";
import { useRead, useStored } from "@/components/ui/client";
import { coordinateSourceSchema, type CoordinateSource } from "@/lib/domain/graph/scene/scene-map";
import { collectionOf } from "@/lib/domain/graph/scene/graph";
import { useExplorer, useExplorerState } from "../state/explorer-context";

const sourcesSchema = z.array(coordinateSourceSchema);

interface CoordinateSources {
  /** The vertex collections that are drawn. */
  drawn: string[];
  /** As the user has chosen them for this graph, or else as guessed. */
  sources: CoordinateSource[];
  choose: (sources: CoordinateSource[]) => void;
}

export function useCoordinateSources(): CoordinateSources {
  const { graph, vertexCollections } = useExplorer().scope;
  const vertices = useExplorerState(({ scene }) => scene.graph.vertices);
  // Guessing waits for the first picture, so as not to slow it.
  const enabled = useExplorerState(({ painted }) => Boolean(painted?.graph.vertices.size));
  const { data: guesses } = useRead("explore/coordinates", { collections: vertexCollections }, { enabled });
  const [chosen, choose] = useStored<CoordinateSource[] | undefined>(
    `coordinates of ${graph}`,
    1,
    sourcesSchema,
    undefined,
  );
  const drawn = useMemo(() => {
    const names = new Set([...vertices.keys()].map(collectionOf));
    return vertexCollections.filter((name) => names.has(name));
  }, [vertices, vertexCollections]);
  return { drawn, sources: chosen ?? guesses ?? [], choose };
}
