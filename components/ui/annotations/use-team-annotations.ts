import { useQuery } from "@tanstack/react-query";
import { useMemo, useRef, useState } from "react";
import * as actions from "@/lib/api/team-actions";
import { annotate, type AnnotationChange } from "@/lib/domain/model/annotations/annotate";
import { NO_ANNOTATIONS, type Annotations } from "@/lib/domain/model/annotations/annotations";
import { routeQuery } from "../client/call-route";
import { useDatabase } from "../client/database-context";
import { useAction } from "../client/use-action";
import { toastFailure } from "../toast";

interface TeamAnnotations {
  /** With the changes that are still on their way. */
  annotations: Annotations;
  loading: boolean;
  error: Error | null;
  /** Tells the user of a failure, and says whether the changes were stored. */
  send: (changes: AnnotationChange[]) => Promise<boolean>;
}

export function useTeamAnnotations(enabled: boolean): TeamAnnotations {
  const query = routeQuery(useDatabase().database, "annotations", {});
  const { data, error, isFetched } = useQuery({ ...query, enabled, refetchOnWindowFocus: true });
  const save = useAction(actions.annotate);
  const [pending, setPending] = useState<AnnotationChange[]>([]);
  const queue = useRef({ waiting: [] as AnnotationChange[], last: Promise.resolve(true) });

  async function flush(): Promise<boolean> {
    const changes = queue.current.waiting.splice(0);
    try {
      await save({ changes });
      return true;
    } catch (failure) {
      // Nobody asked for gaps to be filled, and the browser still has what was offered.
      if (changes.some(({ kind }) => !kind.startsWith("fill-"))) toastFailure(failure);
      return false;
    } finally {
      setPending((all) => all.slice(changes.length));
    }
  }

  /** One call at a time, with all that came up during the last: a held arrow key makes many moves. */
  function send(changes: AnnotationChange[]): Promise<boolean> {
    if (changes.length === 0) return Promise.resolve(true);
    if (queue.current.waiting.length === 0) queue.current.last = queue.current.last.then(flush);
    queue.current.waiting.push(...changes);
    setPending((all) => [...all, ...changes]);
    return queue.current.last;
  }

  const annotations = useMemo(() => pending.reduce(annotate, data ?? NO_ANNOTATIONS), [data, pending]);
  return { annotations, loading: enabled && !isFetched, error, send };
}
