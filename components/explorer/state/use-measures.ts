import { useEffect, useState } from "react";
import { toastFailure } from "@/components/ui";
import { WorkerPool } from "@/components/ui/canvas/worker-pool";
import { networkOf } from "@/lib/domain/graph/layout/network";
import type { Measured, MeasureRequest } from "@/lib/domain/graph/measures/compute-measure";
import type { MeasureName } from "@/lib/domain/graph/measures/measure-names";
import type { Graph } from "@/lib/domain/graph/scene/graph";

export type Measures = Partial<
  Record<MeasureName, { values: ReadonlyMap<string, number>; summary: Measured["summary"] }>
>;

const NONE: Measures = {};
const workers = new WorkerPool<MeasureRequest, Measured>(
  () => new Worker(new URL("./measure.worker.ts", import.meta.url)),
);

/** Worked out off the main thread. */
export async function measure(
  graph: Graph,
  name: MeasureName,
  signal: AbortSignal,
): Promise<NonNullable<Measures[MeasureName]>> {
  const ids = [...graph.vertices.keys()];
  const { values, summary } = await workers.run(
    { name, network: networkOf(ids, graph.edges.values()) },
    signal,
  );
  return { values: new Map(ids.map((id, index) => [id, values[index] ?? 0])), summary };
}

/** These measures of the graph, each as soon as a worker has it. One that is no longer wanted is broken off. */
export function useMeasures(graph: Graph, names: MeasureName[]): Measures {
  const [done, setDone] = useState({ graph, measures: NONE });
  const measures = done.graph === graph ? done.measures : NONE;
  const next = names.find((name) => !measures[name]);
  useEffect(() => {
    if (!next) return;
    const left = new AbortController();
    measure(graph, next, left.signal).then(
      (measured) => setDone({ graph, measures: { ...measures, [next]: measured } }),
      toastFailure,
    );
    return () => left.abort();
  }, [graph, next, measures]);
  return measures;
}
