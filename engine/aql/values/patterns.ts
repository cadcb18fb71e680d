import { withinTime } from "@/engine/core/within-time";
import { resourceLimit } from "./check-weight";
import { compileLike } from "./compile-like";
import { compileRegex, type CompiledRegex } from "./compile-regex";

const MAX_PATTERN_LENGTH = 20_000;
const SHORT_PATTERN_LENGTH = 200;
const CACHE_SIZE = 64;

const likeCache = new Map<string, (text: string) => boolean>();
const regexCache = new Map<string, CompiledRegex | null>();

function watched<T>(steps: number, work: () => T): T {
  return withinTime(steps, work, () => regexCache.clear());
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
    compiled = watched(steps, () => compile(pattern, ignoreCase));
    if (cache.size >= CACHE_SIZE) cache.delete(cache.keys().next().value!);
    cache.set(key, compiled);
  }
  return compiled;
}

export function matchesLike(text: string, pattern: string, ignoreCase = false): boolean {
  const matches = cached(likeCache, pattern, ignoreCase, compileLike);
  return watched((text.length + pattern.length) * pattern.length, () => matches(text));
}

/** Null for an invalid pattern. */
export function matchesRegex(text: string, pattern: string, ignoreCase = false): boolean | null {
  const regex = cached(regexCache, pattern, ignoreCase, compileRegex);
  return regex && watched((text.length + 1) * regex.cost, () => regex.test(text));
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
  return regex ? watched((text.length + 1) ** 2 * regex.cost, () => work(regex)) : undefined;
}
