import { useMutation } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import type { InputOf, OutputOf, ProgressOf, RouteName } from "@/lib/api/routes";
import { callRoute } from "./call-route";
import { useDatabase } from "./database-context";

export interface WorkState<Output, Progress> {
  cancel: () => void;
  reset: () => void;
  running: boolean;
  /** The last report, which stays after the end so that a screen can say how far the work got. */
  progress: Progress | undefined;
  result: Output | undefined;
  error: Error | null;
}

export interface LongWork<Name extends RouteName> extends WorkState<OutputOf<Name>, ProgressOf<Name>> {
  /** Resolves to undefined if the work failed or was cancelled; `error` then says which. */
  start: (input: InputOf<Name>, upload?: Blob) => Promise<OutputOf<Name> | undefined>;
}

/** Drives a `progressRoute`. Leaving the screen cancels the work. */
export function useLongWork<Name extends RouteName>(route: Name): LongWork<Name> {
  const { database } = useDatabase();
  const [progress, setProgress] = useState<ProgressOf<Name>>();
  const controller = useRef<AbortController>(undefined);
  useEffect(() => () => controller.current?.abort(), []);
  const work = useMutation({
    mutationFn: ({ input, upload }: { input: InputOf<Name>; upload?: Blob }) => {
      controller.current?.abort();
      controller.current = new AbortController();
      setProgress(undefined);
      const { signal } = controller.current;
      return callRoute(database, route, input, { signal, upload, onProgress: setProgress });
    },
  });
  return {
    start: (input, upload) => work.mutateAsync({ input, upload }).catch(() => undefined),
    cancel: () => controller.current?.abort(),
    reset: work.reset,
    running: work.isPending,
    progress,
    result: work.data,
    error: work.error,
  };
}
