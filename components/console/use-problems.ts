import { useMemo } from "react";
import { useSettled } from "@/components/ui/use-settled";
import { findProblems, locateFailure } from "@/lib/domain/console/language/find-problems";
import type { QueryProblem } from "@/lib/domain/console/language/problem";
import type { QueryOutcome } from "@/lib/domain/console/outcome";

/** Half-typed AQL is nearly always wrong, so problems wait for a pause. */
const PAUSE_MS = 600;

/** What the editor finds in the text, and what the server found when it was given this very text. */
export function useProblems(text: string, outcome: QueryOutcome | undefined): QueryProblem[] {
  const settled = useSettled(text, PAUSE_MS);
  const wasSent = outcome?.query.query === text;
  const failure = wasSent ? outcome.failure : undefined;
  const wasAccepted = wasSent && !failure;
  const isDue = wasSent || settled === text;
  return useMemo(() => {
    if (!isDue) return [];
    // A newer server may know more AQL than the editor does.
    const found = findProblems(text).filter(({ severity }) => !wasAccepted || severity === "warning");
    const located = failure && locateFailure(text, failure);
    const isNews = located && !found.some(({ from, to }) => from <= located.to && located.from <= to);
    return isNews ? [located, ...found] : found;
  }, [text, isDue, failure, wasAccepted]);
}
