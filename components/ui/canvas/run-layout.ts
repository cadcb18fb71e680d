import type { LayoutKind, LayoutRequest } from "@/lib/domain/graph/layout/compute-layout";
import type { Positions } from "@/lib/domain/graph/layout/geometry";
import { networkOf, type Coordinates } from "@/lib/domain/graph/layout/network";
import type { Graph } from "@/lib/domain/graph/scene/graph";
import { pauseIfLarge } from "./in-slices";
import { WorkerPool } from "./worker-pool";

export const layoutWorkers = new WorkerPool<LayoutRequest, Coordinates>(
  () => new Worker(new URL("./layout.worker.ts", import.meta.url)),
);

interface LayoutOptions {
  kind?: LayoutKind;
  /** These stay where they are. */
  fixed?: Positions;
  roots?: readonly string[];
}

/** A position for every vertex, worked out off the main thread. */
export async function runLayout(
  graph: Graph,
  { kind = "force", fixed, roots }: LayoutOptions,
  signal: AbortSignal,
): Promise<Positions> {
  await pauseIfLarge(graph.edges.size);
  const ids = [...graph.vertices.keys()];
  const axis = (name: "x" | "y"): Float64Array =>
    Float64Array.from(ids, (id) => fixed?.get(id)?.[name] ?? NaN);
  const wanted = new Set(roots);
  const { x, y } = await layoutWorkers.run(
    {
      kind,
      network: networkOf(ids, graph.edges.values()),
      fixed: { x: axis("x"), y: axis("y") },
      roots: ids.flatMap((id, index) => (wanted.has(id) ? index : [])),
    },
    signal,
  );
  return new Map(ids.map((id, index) => [id, { x: x[index]!, y: y[index]! }]));
}
