import { graphAnnotation, type GraphAnnotation } from "@/lib/domain/model/annotations/annotations";
import { visibleGraph } from "@/lib/domain/model/annotations/layers";
import { useAnnotations } from "./annotations-context";
import { useOwnGraph } from "./own-annotations";

/** The team's and this browser's together. */
export function useGraphAnnotation(graph: string): GraphAnnotation {
  const { teamGraphs, access } = useAnnotations();
  return visibleGraph(graphAnnotation({ graphs: teamGraphs }, graph), useOwnGraph(graph), access === "write");
}
