import { useEffect, useEffectEvent, useState } from "react";
import { useLongWork } from "@/components/ui/client";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import type { Answer, PatternSearch, SearchProgress } from "@/lib/domain/patterns/answer";
import type { Pattern } from "@/lib/domain/patterns/pattern";

type Limits = Pick<PatternSearch, "limit" | "seconds">;

export interface Answered {
  answer: Answer;
  /** The one that was asked for, which the screen may have changed since. */
  pattern: Pattern;
}

export interface LiveAnswer {
  /** The latest answer, whole or so far. It stays while the next is looked for. */
  latest?: Answered;
  /** It is for the pattern as it is now. */
  isCurrent: boolean;
  isRunning: boolean;
  progress?: SearchProgress;
  error?: Error;
  limits: Limits;
  /** Searches again, within other limits if they are given. */
  again: (limits?: Limits) => void;
  cancel: () => void;
}

const TYPING_PAUSE_MS = 200;

/** Looks for the pattern whenever it changes, and ends the search for the one before. */
export function useAnswer(graph: string, pattern: Pattern): LiveAnswer {
  const work = useLongWork("patterns/find");
  const key = stringifyJson(pattern);
  const [latest, setLatest] = useState<Answered>();
  const asked = work.input?.pattern as Pattern | undefined;
  const answer = work.result ?? work.progress?.answer;
  if (answer && asked && answer !== latest?.answer) setLatest({ answer, pattern: asked });

  const isAsked = stringifyJson(asked ?? null) === key;
  const limits = isAsked ? { limit: work.input?.limit, seconds: work.input?.seconds } : {};
  const start = useEffectEvent(() => work.start({ graph, pattern }));
  useEffect(() => {
    const timer = setTimeout(start, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [key]);

  return {
    latest,
    isCurrent: stringifyJson(latest?.pattern ?? null) === key,
    isRunning: work.running || !isAsked,
    progress: isAsked ? work.progress : undefined,
    error: isAsked ? work.error : undefined,
    limits,
    again: (wider) => void work.start({ graph, pattern, ...limits, ...wider }),
    cancel: work.cancel,
  };
}
