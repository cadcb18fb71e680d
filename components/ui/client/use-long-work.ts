import { useMutation } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import { callRoute } from "./call-route";
import { useDatabase } from "./database-context";

export interface LongWork<Output, Progress> {
  /** Resolves to undefined if the work failed or was cancelled; `error` then says which. */
  start: (input: unknown, upload?: Blob) => Promise<Output | undefined>;
  cancel: () => void;
  reset: () => void;
  running: boolean;
  /** The last report, which stays after the end so that a screen can say how far the work got. */
  progress: Progress | undefined;
  result: Output | undefined;
  error: Error | null;
}

/** Drives a `progressRoute`. Leaving the screen cancels the work. */
export function useLongWork<Output, Progress>(route: string): LongWork<Output, Progress> {
  const { database } = useDatabase();
  const [progress, setProgress] = useState<Progress>();
  const controller = useRef<AbortController>(undefined);
  useEffect(() => () => controller.current?.abort(), []);
  const work = useMutation({
    mutationFn: ({ input, upload }: { input: unknown; upload?: Blob }) => {
      controller.current?.abort();
      controller.current = new AbortController();
      setProgress(undefined);
      const { signal } = controller.current;
      return callRoute<Output, Progress>(database, route, input, { signal, upload, onProgress: setProgress });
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
