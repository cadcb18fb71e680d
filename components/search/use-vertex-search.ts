import { useEffect, useEffectEvent, useRef, useState } from "react";
import { callRoute, useDatabase, useWork, type Task } from "@/components/ui/client";
import type { InputOf } from "@/lib/api/routes";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { sameJson } from "@/lib/domain/json/same-json";
import type { SearchState } from "@/lib/domain/search/search-state";

export interface VertexSearch {
  text: string;
  /** Those of an earlier text stay on screen until this one has its first `state`. */
  vertices: StoredDocument[];
  state: SearchState | undefined;
  status: "searching" | "done" | "cancelled" | "failed";
  error: Error | undefined;
  cancel: () => void;
  /** Starts without waiting for a pause in the typing. Resolves to nothing if it fails or is replaced. */
  restart: (options?: { allValues: boolean }) => Promise<SearchState | undefined>;
}

const TYPING_PAUSE_MS = 150;

/** Searches while `enabled`, and ends the search on the server as soon as its text is out of date. */
export function useVertexSearch(collections: string[], text: string, enabled = true): VertexSearch {
  const { database } = useDatabase();
  const [vertices, setVertices] = useState<StoredDocument[]>([]);
  const timer = useRef<number>(undefined);
  const work = useWork(
    async (input: InputOf<"search/vertices">, { signal, onProgress }: Task<SearchState>) => {
      const show = (state: SearchState): SearchState => (setVertices(state.vertices), state);
      const options = {
        signal,
        onProgress: (state: SearchState) => onProgress(show(state)),
        changesNothing: true,
      };
      return show(await callRoute(database, "search/vertices", input, options));
    },
  )();

  const restart: VertexSearch["restart"] = (options) => {
    clearTimeout(timer.current);
    return work.start({ collections, text, ...options });
  };
  const start = useEffectEvent(() => void restart());
  const reset = useEffectEvent(() => work.reset());
  const scope = collections.join("/");
  useEffect(() => {
    reset();
    if (enabled) timer.current = window.setTimeout(() => start(), text ? TYPING_PAUSE_MS : 0);
    return () => clearTimeout(timer.current);
  }, [scope, text, enabled]);

  const isCurrent = work.input?.text === text && sameJson(work.input.collections, collections);
  const ending = work.error && (describeFailure(work.error).kind === "cancelled" ? "cancelled" : "failed");
  const status = !isCurrent || work.running ? "searching" : (ending ?? "done");
  const state = isCurrent ? (work.result ?? work.progress) : undefined;
  return {
    text,
    vertices: state || status === "searching" ? vertices : [],
    state,
    status,
    error: status === "failed" ? work.error : undefined,
    cancel: work.cancel,
    restart,
  };
}
