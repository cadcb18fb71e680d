import { createContext, Script } from "node:vm";
import { resourceLimit } from "./check-weight";
import { compileLike } from "./compile-like";
import { compileRegex, type CompiledRegex } from "./compile-regex";

const MAX_PATTERN_LENGTH = 20_000;
const TIME_LIMIT_MS = 2000;
/** Starting the watchdog costs more than most matches do, so work known to be short runs without it. */
const UNWATCHED_STEPS = 2_000_000;
const SHORT_PATTERN_LENGTH = 200;
const CACHE_SIZE = 64;

const likeCache = new Map<string, (text: string) => boolean>();
const regexCache = new Map<string, CompiledRegex | null>();
const watched = { script: new Script("work()"), context: createContext({ work: null }) };

/** Runs work that matches patterns, and throws error 32 if it takes too long. `steps` is its worst case. */
export function withinTime<T>(steps: number, work: () => T): T {
  if (steps <= UNWATCHED_STEPS) return work();
  watched.context.work = work;
  try {
    return watched.script.runInContext(watched.context, { timeout: TIME_LIMIT_MS }) as T;
  } catch (error) {
    const timedOut = (error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
    if (!timedOut && !(error instanceof RangeError) && !(error instanceof SyntaxError)) throw error;
    // A matcher that was stopped midway may have left its tables half built.
    regexCache.clear();
    throw resourceLimit("a pattern takes too much time or memory to match");
  } finally {
    watched.context.work = null;
  }
}

function cached<T>(
  cache: Map<string, T>,
  pattern: string,
  ignoreCase: boolean,
  compile: (pattern: string, ignoreCase: boolean) => T,
): T {
  const key = ignoreCase ? `i${pattern}` : `-${pattern}`;
  let compiled = cache.get(key);
  if (compiled === undefined) {
    if (pattern.length > MAX_PATTERN_LENGTH) {
      throw resourceLimit(`a pattern is longer than ${MAX_PATTERN_LENGTH} characters`);
    }
    const steps = pattern.length > SHORT_PATTERN_LENGTH ? Infinity : 0;
    compiled = withinTime(steps, () => compile(pattern, ignoreCase));
    if (cache.size >= CACHE_SIZE) cache.delete(cache.keys().next().value!);
    cache.set(key, compiled);
  }
  return compiled;
}

export function matchesLike(text: string, pattern: string, ignoreCase = false): boolean {
  const matches = cached(likeCache, pattern, ignoreCase, compileLike);
  return withinTime((text.length + pattern.length) * pattern.length, () => matches(text));
}

/** Null for an invalid pattern. */
export function matchesRegex(text: string, pattern: string, ignoreCase = false): boolean | null {
  const regex = cached(regexCache, pattern, ignoreCase, compileRegex);
  return regex && withinTime((text.length + 1) * regex.cost, () => regex.test(text));
}

/** Runs `work`, which may go through every match in `text`, within the time limit. Undefined if invalid. */
export function withRegex<T>(
  text: string,
  pattern: string,
  ignoreCase: boolean,
  work: (regex: CompiledRegex) => T,
): T | undefined {
  const regex = cached(regexCache, pattern, ignoreCase, compileRegex);
  // Each search may read to the end of the text before it settles on a short match.
  return regex ? withinTime((text.length + 1) ** 2 * regex.cost, () => work(regex)) : undefined;
}
