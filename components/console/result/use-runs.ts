import { useEffect, useRef, useState } from "react";
import { callRoute } from "@/components/ui/client/call-route";
import { useDatabase } from "@/components/ui/client/database-context";
import { MAX_ROWS, withBatch, type QueryOutcome, type Request } from "@/lib/domain/console/outcome";
import type { PlannedWrite } from "@/lib/domain/console/plan/plan";
import { describeFailure } from "@/lib/domain/failure/describe-failure";

export interface Run {
  outcome?: QueryOutcome;
  /** The request that the server is working on. */
  pending?: Request & { mayWrite: boolean; startedAt: number };
  /** A request that writes, and waits for the user's word. */
  unconfirmed?: Request & { writes: PlannedWrite[] };
  loading?: boolean;
}

export interface Runs {
  of: (tab: number) => Run;
  start: (tab: number, request: Request, mayWrite?: boolean) => Promise<void>;
  /** Reads one more batch, or all that fit. */
  load: (tab: number, howMany: "batch" | "all") => Promise<void>;
  cancel: (tab: number) => void;
  /** Drops the unconfirmed request. */
  dismiss: (tab: number) => void;
  forget: (tab: number) => void;
}

const CANCELLED_WRITE =
  "Its writes are undone, unless it finished just before the cancellation reached the server.";

/** Each tab's run. Leaving the page cancels them, and gives their cursors back to the server. */
export function useRuns(onFinished: (outcome: QueryOutcome) => void): Runs {
  const { database } = useDatabase();
  const [shown, setShown] = useState(new Map<number, Run>());
  // Work that spans several renders reads and writes here, and `shown` follows.
  const latest = useRef(shown);
  const controllers = useRef(new Map<number, AbortController>());

  useEffect(() => {
    const working = controllers.current;
    return () => {
      for (const controller of working.values()) controller.abort();
      for (const run of latest.current.values()) release(database, run);
    };
  }, [database]);

  const current = (tab: number): Run => latest.current.get(tab) ?? {};
  function set(tab: number, run: Run): void {
    latest.current = new Map(latest.current).set(tab, run);
    setShown(latest.current);
  }
  function begin(tab: number): AbortSignal {
    controllers.current.get(tab)?.abort();
    const controller = new AbortController();
    controllers.current.set(tab, controller);
    return controller.signal;
  }
  const isLatest = (tab: number, signal: AbortSignal): boolean =>
    controllers.current.get(tab)?.signal === signal;

  async function start(tab: number, { mode, query }: Request, mayWrite = false): Promise<void> {
    if (current(tab).pending) return;
    const signal = begin(tab);

    const outcome: QueryOutcome = { mode, query, id: Date.now() };
    set(tab, {
      ...current(tab),
      unconfirmed: undefined,
      pending: { mode, query, mayWrite, startedAt: outcome.id },
    });
    try {
      if (mode === "explain") {
        outcome.explanation = await callRoute(database, "console/explain", query, { signal });
      } else {
        const input = { ...query, mayWrite, profile: mode === "profile" };
        const { batch, writes } = await callRoute(database, "console/run", input, {
          signal,
          background: true,
        });
        if (!batch)
          return set(tab, { ...current(tab), pending: undefined, unconfirmed: { mode, query, writes } });
        outcome.result = batch;
      }
    } catch (error) {
      if (!isLatest(tab, signal)) return;
      const failure = describeFailure(error);
      outcome.failure = mayWrite && signal.aborted ? { ...failure, advice: CANCELLED_WRITE } : failure;
    }
    release(database, current(tab));
    set(tab, { outcome });
    onFinished(outcome);
  }

  async function load(tab: number, howMany: "batch" | "all"): Promise<void> {
    const { outcome, loading, pending } = current(tab);
    let result = outcome?.result;
    if (!outcome || !result || loading || pending) return;
    const stop = begin(tab);
    set(tab, { outcome, loading: true });
    while (result.cursor && result.rows.length < MAX_ROWS) {
      const { cursor } = result;
      try {
        // Never aborted or repeated: the server hands each batch out once, so either would leave a hole.
        result = withBatch(result, await callRoute(database, "console/next", { cursor }));
      } catch (error) {
        release(database, current(tab));
        result = { ...result, cursor: undefined, brokenBy: describeFailure(error) };
      }
      if (current(tab).outcome?.id !== outcome.id) return;
      set(tab, { ...current(tab), outcome: { ...outcome, result } });
      if (howMany === "batch" || stop.aborted) break;
    }
    set(tab, { ...current(tab), loading: false });
  }

  return {
    of: (tab) => shown.get(tab) ?? {},
    start,
    load,
    cancel: (tab) => controllers.current.get(tab)?.abort(),
    dismiss: (tab) => set(tab, { ...current(tab), unconfirmed: undefined }),
    forget(tab) {
      begin(tab);
      release(database, current(tab));
      set(tab, {});
    },
  };
}

/** A courtesy: a cursor that is missed here runs out by itself. */
function release(database: string, { outcome }: Run): void {
  const cursor = outcome?.result?.cursor;
  if (cursor) callRoute(database, "console/close", { cursor }).catch(() => undefined);
}
