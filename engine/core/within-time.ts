import { createContext, Script } from "node:vm";
import { EngineError } from "./engine-error";
import { ERRORS } from "./errors";

const TIME_LIMIT_MS = 2000;
/** Starting the watchdog costs more than most matches do, so work known to be short runs without it. */
const UNWATCHED_STEPS = 2_000_000;

const watched = { script: new Script("work()"), context: createContext({ work: null }) };

/**
 * Runs work that matches patterns, and throws error 32 if it takes too long. `steps` is its worst case.
 * A matcher that was stopped midway may have left its tables half built, so `onStop` should discard it.
 */
export function withinTime<T>(steps: number, work: () => T, onStop?: () => void): T {
  if (steps <= UNWATCHED_STEPS) return work();
  watched.context.work = work;
  try {
    return watched.script.runInContext(watched.context, { timeout: TIME_LIMIT_MS }) as T;
  } catch (error) {
    const timedOut = (error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
    if (!timedOut && !(error instanceof RangeError) && !(error instanceof SyntaxError)) throw error;
    onStop?.();
    const { resourceLimit } = ERRORS;
    throw new EngineError(
      resourceLimit,
      `${resourceLimit.message}: a pattern takes too much time or memory to match`,
    );
  } finally {
    watched.context.work = null;
  }
}
