import { z } from "zod";
import { edgeCollectionsOf, vertexCollectionsOf, type NamedGraph } from "@/lib/domain/catalogue/graphs";
import { splitId } from "@/lib/domain/changes/document";

/** The documents of a result on their way to the explorer. Every edge's ends are among the vertices. */
export const handoverSchema = z
  .object({ vertexIds: z.array(z.string()), edgeIds: z.array(z.string()) })
  .nullable();

export type Handover = z.output<typeof handoverSchema>;

/** The graphs that hold the most of the collections that these documents are in. */
export function bestGraphsFor(ids: string[], graphs: NamedGraph[]): NamedGraph[] {
  const used = new Set(ids.map((id) => splitId(id).collection));
  const scores = graphs.map(
    (graph) =>
      [...vertexCollectionsOf(graph), ...edgeCollectionsOf(graph)].filter((name) => used.has(name)).length,
  );
  return graphs.filter((_, index) => scores[index] === Math.max(1, ...scores));
}
