import { useEffect, useMemo, useState } from "react";
import { finish, type Steps } from "@/lib/domain/collections/steps";
import { toastFailure } from "../toast";
import { inSlices, nextTask } from "./in-slices";

/**
 * `useMemo` for work that may be long. Then it is done after the render, in short tasks, and the last such result
 * stays meanwhile, or `first`. `work` is compared by identity.
 */
export function useSteps<Result>(
  work: () => Steps<Result>,
  isLong: boolean,
  first: Result,
): [result: Result, isPending: boolean] {
  const quick = useMemo(() => (isLong ? undefined : { work, result: finish(work()) }), [work, isLong]);
  const [last, setLast] = useState<{ work?: unknown; result: Result }>({ result: first });
  useEffect(() => {
    if (!isLong) return;
    const left = new AbortController();
    nextTask()
      .then(() => inSlices(work(), left.signal))
      .then(
        (result) => setLast({ work, result }),
        (error) => left.signal.aborted || toastFailure(error),
      );
    return () => left.abort();
  }, [work, isLong]);
  return quick ? [quick.result, false] : [last.result, last.work !== work];
}
