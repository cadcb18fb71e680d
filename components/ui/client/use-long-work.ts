import { useEffect, useEffectEvent, useState } from "react";
import type { InputOf, OutputOf, ProgressOf, RouteName } from "@/lib/api/routes";
import { callRoute, type CallOptions } from "./call-route";
import { useDatabase } from "./database-context";

interface Status<Input, Output, Progress> {
  running: boolean;
  input?: Input;
  /** The last report, which stays after the end so that a screen can say how far the work got. */
  progress?: Progress;
  result?: Output;
  error?: Error;
}

export interface Work<Input, Output, Progress> extends Status<Input, Output, Progress> {
  /** Replaces any earlier run. Resolves to undefined if this one failed, was cancelled or was replaced. */
  start: (input: Input) => Promise<Output | undefined>;
  cancel: () => void;
  /** Ends this run and forgets it. One that has begun since, as from a dialog that now closes, goes on. */
  reset: () => void;
}

export type Task<Progress> = Required<Pick<CallOptions<Progress>, "signal" | "onProgress">>;
export type LongWork<Name extends RouteName> = Work<InputOf<Name>, OutputOf<Name>, ProgressOf<Name>>;

/**
 * Runs long work, one run at a time in each slot, such as a tab. Leaving the screen aborts them all. Once a run has
 * reported, cancelling first tries `askToStop`, which lets it end with a result, and aborts it only if that fails.
 */
export function useWork<Input, Output, Progress = never>(
  perform: (input: Input, task: Task<Progress>) => Promise<Output>,
  askToStop?: (input: Input) => Promise<boolean>,
): (slot?: number) => Work<Input, Output, Progress> {
  const [statuses, setStatuses] = useState(new Map<number, Status<Input, Output, Progress>>());
  const [controllers] = useState(new Map<number, AbortController>());
  useEffect(() => () => controllers.forEach((controller) => controller.abort()), [controllers]);

  return (slot = 0) => {
    const status = statuses.get(slot) ?? { running: false };
    const seen = controllers.get(slot);
    function begin(first: typeof status): AbortController {
      const controller = new AbortController();
      controllers.get(slot)?.abort();
      controllers.set(slot, controller);
      setStatuses((all) => new Map(all).set(slot, first));
      return controller;
    }
    async function start(input: Input): Promise<Output | undefined> {
      const controller = begin({ running: true, input });
      const isLatest = (): boolean => controllers.get(slot) === controller;
      function update(changes: typeof status): void {
        if (isLatest()) setStatuses((all) => new Map(all).set(slot, { ...all.get(slot), ...changes }));
      }
      try {
        const onProgress = (progress: Progress): void => update({ running: true, progress });
        const result = await perform(input, { signal: controller.signal, onProgress });
        update({ running: false, result });
        return isLatest() ? result : undefined;
      } catch (error) {
        update({ running: false, error: error as Error });
      }
    }
    async function cancel(): Promise<void> {
      const controller = controllers.get(slot);
      const asked = status.progress && askToStop?.(status.input!).catch(() => false);
      if (!asked || !(await asked)) controller?.abort();
    }
    const reset = (): void => void (controllers.get(slot) === seen && begin({ running: false }));
    return { ...status, start, cancel: () => void cancel(), reset };
  };
}

/** Work that is one call of a `progressRoute`. With a `first` input, it starts as the screen appears. */
export function useLongWork<Name extends RouteName>(route: Name, first?: InputOf<Name>): LongWork<Name> {
  const { database } = useDatabase();
  const work = useWork((input: InputOf<Name>, task: Task<ProgressOf<Name>>) =>
    callRoute(database, route, input, task),
  )();
  const startFirst = useEffectEvent(() => first && work.start(first));
  useEffect(() => void startFirst(), []);
  return work;
}
