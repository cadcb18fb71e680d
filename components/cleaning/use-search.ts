import { useEffect, useEffectEvent } from "react";
import { useLongWork, type LongWork } from "@/components/ui/client";
import type { InputOf } from "@/lib/api/routes";
import { stringifyJson } from "@/lib/domain/json/exact-json";

const TYPING_PAUSE_MS = 300;

/** Runs a route whenever its input has come to rest. Nothing of an earlier input's run is passed on. */
export function useSearch<Name extends "cleaning/preview" | "cleaning/clusters">(
  route: Name,
  input: InputOf<Name> | undefined,
): Omit<LongWork<Name>, "start"> & { again: () => void } {
  const work = useLongWork(route);
  const wanted = input && stringifyJson(input);
  const again = (): void => void (input && work.start(input));
  const start = useEffectEvent(() => (input ? again() : work.reset()));
  useEffect(() => {
    const timer = setTimeout(() => start(), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [wanted]);
  const isCurrent = wanted !== undefined && work.input !== undefined && stringifyJson(work.input) === wanted;
  return isCurrent
    ? { ...work, again }
    : { running: Boolean(input), cancel: work.cancel, reset: work.reset, again };
}
