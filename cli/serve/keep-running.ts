import { setTimeout as delay } from "node:timers/promises";
import { refuse } from "@/lib/domain/failure/failure";
import { untilAborted } from "../support/stop-signal";
import type { Child } from "./child";

const RESTART_DELAY_MS = 200;
const MOST_RESTARTS_A_MINUTE = 20;

/** Calls `restart` whenever the child dies. Stops the child, and returns, once `signal` aborts. */
export async function keepRunning(
  first: Child,
  restart: () => Promise<Child>,
  signal: AbortSignal,
): Promise<void> {
  const stopped = untilAborted(signal);
  let child = first;
  let restarts: number[] = [];
  for (;;) {
    const cause = await Promise.race([child.ended, stopped]);
    // A signal to the whole process group can reach the child before it reaches us.
    if (!signal.aborted) await delay(RESTART_DELAY_MS);
    if (signal.aborted) return child.stop();
    restarts = [...restarts.filter((time) => Date.now() - time < 60_000), Date.now()];
    if (restarts.length > MOST_RESTARTS_A_MINUTE)
      refuse("unavailable", `The ${child.name} keeps ending (${cause}).`);
    console.error(`The ${child.name} ended (${cause}). Starting it again…`);
    child = await restart();
  }
}
