import { setTimeout as delay } from "node:timers/promises";
import { refuse } from "@/lib/domain/failure/failure";
import { untilAborted } from "../support/stop-signal";
import { startChild, type Child } from "./child";

const RESTART_DELAY_MS = 200;
const MOST_RESTARTS_A_MINUTE = 20;

export function announceEngine({ url, pid }: Pick<Child, "url" | "pid">): void {
  console.log(`The engine is at ${url} (process ${pid}).`);
}

/** Starts the engine again, on the same port, whenever it dies. Stops it, and returns, once `signal` aborts. */
export async function keepEngineRunning(first: Child, signal: AbortSignal): Promise<void> {
  const stopped = untilAborted(signal);
  let engine = first;
  let restarts: number[] = [];
  for (;;) {
    const cause = await Promise.race([engine.ended, stopped]);
    // A signal to the whole process group can reach the engine before it reaches us.
    if (!signal.aborted) await delay(RESTART_DELAY_MS);
    if (signal.aborted) return engine.stop();
    restarts = [...restarts.filter((time) => Date.now() - time < 60_000), Date.now()];
    if (restarts.length > MOST_RESTARTS_A_MINUTE)
      refuse("unavailable", `The engine keeps ending (${cause}).`);
    console.error(`The engine ended (${cause}). Starting it again…`);
    engine = await startChild("engine", { EDGEWISE_ENGINE_PORT: new URL(first.url).port });
    announceEngine(engine);
  }
}
