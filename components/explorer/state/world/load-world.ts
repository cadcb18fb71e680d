import { WorkerPool } from "@/components/ui/canvas/worker-pool";
import type { Backdrop } from "@/lib/domain/graph/drawing/picture";

// Only the worker imports the outlines, so they are fetched when a map is first shown.
const workers = new WorkerPool<number, Backdrop>(
  () => new Worker(new URL("./world.worker.ts", import.meta.url)),
);
const worlds = new Map<number, Backdrop>();

export async function loadWorld(meridian: number, signal: AbortSignal): Promise<Backdrop> {
  const world = worlds.get(meridian) ?? (await workers.run(meridian, signal));
  worlds.set(meridian, world);
  return world;
}
