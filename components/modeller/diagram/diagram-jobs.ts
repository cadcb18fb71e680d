import { keepPreviousData, skipToken, useQuery, type UseQueryResult } from "@tanstack/react-query";
import { useMemo } from "react";
import { WorkerPool } from "@/components/ui/canvas/worker-pool";
import type { Positions } from "@/lib/domain/graph/layout/geometry";
import { nodeIds, type Diagram } from "@/lib/domain/model/diagram/diagram";
import type { Drawing } from "@/lib/domain/model/diagram/draw-diagram";
import type { Spread } from "@/lib/domain/model/diagram/spread";
import type { DiagramJob } from "./diagram.worker";

const workers = new WorkerPool<DiagramJob, unknown>(
  () => new Worker(new URL("./diagram.worker.ts", import.meta.url)),
);
const NEVER = new AbortController().signal;
let queue: Promise<unknown> = Promise.resolve();

/** One at a time, or a page of twenty graphs would start twenty workers. */
function run(job: DiagramJob, signal: AbortSignal): Promise<unknown> {
  const result = queue.then(() => workers.run(job, signal));
  queue = result.catch(() => undefined);
  return result;
}

export function place(diagram: Diagram, known: Positions, signal = NEVER): Promise<Positions> {
  return run({ place: [diagram, known] }, signal) as Promise<Positions>;
}

export function draw(
  diagram: Diagram,
  positions: Positions,
  spread: Spread,
  signal = NEVER,
): Promise<Drawing> {
  return run({ draw: [diagram, positions, spread] }, signal) as Promise<Drawing>;
}

const CACHE = { staleTime: Infinity, gcTime: 60_000 };

/** A place for each node, once those that `known` lacks have been found one. */
export function usePlaces(
  diagram: Diagram | undefined,
  known: Positions,
): { positions?: Positions; error: Error | null } {
  const { kept, complete, key } = useMemo(() => {
    const ids = diagram ? nodeIds(diagram) : [];
    const kept = new Map(ids.flatMap((id) => (known.has(id) ? [[id, known.get(id)!]] : [])));
    const ends = diagram?.links.map(({ id, from, to }) => [id, from, to]);
    return {
      kept,
      complete: kept.size === ids.length,
      key: JSON.stringify([ids, ends, diagram?.areas, [...kept]]),
    };
  }, [diagram, known]);
  const { data, error } = useQuery({
    queryKey: ["diagram places", key],
    queryFn: diagram && !complete ? ({ signal }) => place(diagram, kept, signal) : skipToken,
    ...CACHE,
  });
  return { positions: diagram && (complete ? kept : data), error };
}

/** The last drawing stays while the next is worked out. */
export function useDrawing(
  diagram: Diagram,
  positions: Positions,
  spread: Spread | undefined,
): UseQueryResult<Drawing> {
  const key = useMemo(() => JSON.stringify([diagram, [...positions]]), [diagram, positions]);
  return useQuery({
    queryKey: ["diagram drawing", key, spread],
    queryFn: spread ? ({ signal }) => draw(diagram, positions, spread, signal) : skipToken,
    placeholderData: keepPreviousData,
    ...CACHE,
  });
}
