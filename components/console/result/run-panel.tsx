import clsx from "clsx";
import { Square } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { Button, Notice, Spinner } from "@/components/ui";
import type { QueryOutcome } from "@/lib/domain/console/outcome";
import { PlanView } from "./plan-view";
import { ResultView } from "./result-view";
import type { Pending, Run } from "./use-runs";
import { Warnings } from "./warnings";

/** Quicker queries finish without a flicker. */
const QUIET_MS = 300;

interface RunPanelProps {
  run: Run;
  /** The query has been edited since. */
  isStale: boolean;
  /** Shown until the first run. */
  children: ReactNode;
}

function Running({ pending, onCancel }: { pending: Pending; onCancel: () => void }): ReactNode {
  const [elapsed, setElapsed] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setElapsed(Date.now() - pending.startedAt), 100);
    return () => clearInterval(timer);
  }, [pending]);
  return (
    <div
      className={clsx(
        "absolute inset-0 z-20 grid place-items-center bg-surface/80",
        elapsed < QUIET_MS && "invisible",
      )}
    >
      <div className="floating flex items-center gap-3 py-2 pr-2 pl-4">
        <Spinner />
        <span className="w-28 tabular-nums">Running, {(elapsed / 1000).toFixed(1)} s</span>
        <Button icon={<Square />} onClick={onCancel}>
          Cancel
        </Button>
      </div>
    </div>
  );
}

function OutcomeView({
  outcome,
  run,
  isStale,
}: {
  outcome: QueryOutcome;
  run: Run;
  isStale: boolean;
}): ReactNode {
  const { result, explanation, failure } = outcome;
  if (result) {
    const paging = { ...run.paging, onRunAgain: () => void run.start(outcome) };
    return <ResultView outcome={outcome} result={result} isStale={isStale} paging={paging} />;
  }
  if (explanation) {
    return (
      <>
        <div className="flex h-11 shrink-0 items-center gap-3 border-b px-4">
          <h2 className="font-semibold">Plan</h2>
          <p className="text-muted">The query was not run.{isStale && " It has been edited since."}</p>
        </div>
        <Warnings warnings={explanation.warnings} />
        <PlanView plan={explanation.plan} />
      </>
    );
  }
  return (
    <Notice tone={failure?.kind === "cancelled" ? "info" : "danger"} className="m-4">
      {failure?.message} <span className="text-muted">{failure?.advice}</span>
      {failure?.errorNum && <span className="mt-0.5 block text-xs text-muted">Error {failure.errorNum}</span>}
    </Notice>
  );
}

export function RunPanel({ run, isStale, children }: RunPanelProps): ReactNode {
  const { outcome, pending } = run;
  return (
    <section
      aria-label="Result"
      aria-busy={Boolean(pending)}
      className="relative flex min-h-0 flex-1 flex-col"
    >
      {outcome ? (
        <OutcomeView outcome={outcome} run={run} isStale={isStale} />
      ) : (
        <div className="min-h-0 flex-1 overflow-y-auto">
          <div className="mx-auto max-w-4xl px-4 py-5">
            <p className="mb-3 px-2 text-muted">
              <kbd className="font-sans font-medium text-ink">Ctrl+Enter</kbd> runs the query, and its result
              shows here. For a start, take a snippet.
            </p>
            {children}
          </div>
        </div>
      )}
      {pending && <Running pending={pending} onCancel={run.cancel} />}
    </section>
  );
}
