import { useEffect, useMemo, useState } from "react";
import { finish, type Steps } from "@/lib/domain/collections/steps";
import { toastFailure } from "../toast";
import { inSlices, nextTask } from "./in-slices";

/**
 * `useMemo` for work that may be long. Then it is done after the render, in short tasks, and the result is undefined
 * meanwhile. `work` is compared by identity.
 */
export function useSteps<Result>(work: () => Steps<Result>, isLong: boolean): Result | undefined {
  const quick = useMemo(() => (isLong ? undefined : finish(work())), [work, isLong]);
  const [slow, setSlow] = useState<{ work: unknown; result: Result }>();
  useEffect(() => {
    if (!isLong) return;
    const left = new AbortController();
    nextTask()
      .then(() => inSlices(work(), left.signal))
      .then(
        (result) => setSlow({ work, result }),
        (error) => left.signal.aborted || toastFailure(error),
      );
    return () => left.abort();
  }, [work, isLong]);
  return slow?.work === work ? slow.result : quick;
}
