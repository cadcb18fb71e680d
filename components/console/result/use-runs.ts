import { useEffect, useRef, useState } from "react";
import { callRoute, useDatabase, useWork } from "@/components/ui/client";
import { MAX_ROWS, withBatch, type QueryOutcome, type Request } from "@/lib/domain/console/outcome";
import type { PlannedWrite } from "@/lib/domain/console/plan/plan";
import { limitAdvice } from "@/lib/domain/console/query-options";
import { describeFailure } from "@/lib/domain/failure/describe-failure";

export type Pending = Request & { mayWrite: boolean; startedAt: number };

interface Reply {
  outcome?: QueryOutcome;
  /** A request that writes, and waits for the user's word. */
  unconfirmed?: Request & { writes: PlannedWrite[] };
}

export interface Run extends Reply {
  /** The request that the server is working on. */
  pending?: Pending;
  start: (request: Request, mayWrite?: boolean) => Promise<void>;
  cancel: () => void;
  /** Drops the unconfirmed request. */
  dismiss: () => void;
  forget: () => void;
  paging: { loading: boolean; onLoad: (howMany: "batch" | "all") => void; onStop: () => void };
}

const CANCELLED_WRITE =
  "Its writes are undone, unless it finished just before the cancellation reached the server.";

async function send(database: string, request: Pending, signal: AbortSignal): Promise<Reply> {
  const { mode, query, options, mayWrite, startedAt } = request;
  const outcome: QueryOutcome = { mode, query, options, id: startedAt };
  try {
    if (mode === "explain") {
      outcome.explanation = await callRoute(database, "console/explain", { ...query, options }, { signal });
    } else {
      const input = { ...query, options, mayWrite, profile: mode === "profile" };
      const { batch, writes } = await callRoute(database, "console/run", input, { signal, background: true });
      if (!batch) return { unconfirmed: { mode, query, options, writes } };
      outcome.result = batch;
    }
  } catch (error) {
    const failure = describeFailure(error);
    const advice = mayWrite && signal.aborted ? CANCELLED_WRITE : limitAdvice(failure, options);
    outcome.failure = advice ? { ...failure, advice } : failure;
  }
  return { outcome };
}

/** Each tab's query and its outcome. Leaving the page gives their cursors back to the server. */
export function useRuns(onFinished: (outcome: QueryOutcome) => void): (tab: number) => Run {
  const { database } = useDatabase();
  const [shown, setShown] = useState(new Map<number, QueryOutcome | undefined>());
  // Work that spans several renders reads and writes here, and `shown` follows.
  const latest = useRef(shown);
  useEffect(() => () => latest.current.forEach((outcome) => release(database, outcome)), [database]);
  function show(tab: number, outcome?: QueryOutcome): void {
    if (latest.current.get(tab)?.id !== outcome?.id) release(database, latest.current.get(tab));
    latest.current = new Map(latest.current).set(tab, outcome);
    setShown(latest.current);
  }

  const queryIn = useWork((request: Pending, { signal }) => send(database, request, signal));
  const loadingIn = useWork(async ({ tab, all }: { tab: number; all: boolean }, { signal }) => {
    const outcome = latest.current.get(tab);
    let result = outcome?.result;
    while (outcome && result?.cursor && result.rows.length < MAX_ROWS) {
      try {
        // Never aborted or repeated: the server hands each batch out once, so either would leave a hole.
        result = withBatch(result, await callRoute(database, "console/next", { cursor: result.cursor }));
      } catch (error) {
        release(database, { ...outcome, result });
        result = { ...result, cursor: undefined, brokenBy: describeFailure(error) };
      }
      if (latest.current.get(tab)?.id !== outcome.id) return;
      show(tab, { ...outcome, result });
      if (!all || signal.aborted) return;
    }
  });

  return (tab) => {
    const [work, loading] = [queryIn(tab), loadingIn(tab)];
    return {
      outcome: shown.get(tab),
      unconfirmed: work.result?.unconfirmed,
      pending: work.running ? work.input : undefined,
      async start({ mode, query, options }, mayWrite = false) {
        if (work.running) return;
        loading.cancel();
        const { outcome } =
          (await work.start({ mode, query, options, mayWrite, startedAt: Date.now() })) ?? {};
        if (!outcome) return;
        loading.reset();
        show(tab, outcome);
        onFinished(outcome);
      },
      cancel: work.cancel,
      dismiss: work.reset,
      forget() {
        work.reset();
        show(tab);
      },
      paging: {
        loading: loading.running,
        onLoad: (howMany) =>
          void (work.running || loading.running || loading.start({ tab, all: howMany === "all" })),
        onStop: loading.cancel,
      },
    };
  };
}

/** A courtesy: a cursor that is missed here runs out by itself. */
function release(database: string, outcome?: QueryOutcome): void {
  const cursor = outcome?.result?.cursor;
  if (cursor) callRoute(database, "console/close", { cursor }).catch(() => undefined);
}
