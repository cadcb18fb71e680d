"use client";
import { TriangleAlert, Zap } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { formatSeconds } from "@/lib/domain/console/outcome";
import type { QueryPlan } from "@/lib/domain/console/plan/plan";
import { planSteps, type NodeProfile, type PlanStep } from "@/lib/domain/console/plan/plan-steps";
import { formatNumber } from "@/lib/domain/text/format";
import { AqlText } from "../editor/aql-text";

const NUMBER_CELL = "w-24 py-2 pr-4 text-right align-top whitespace-nowrap tabular-nums";

function Access({ step: { indexes, fullScan } }: { step: PlanStep }): ReactNode {
  return (
    <div className="flex flex-wrap items-center gap-x-2 gap-y-1 not-empty:mt-1">
      {indexes.map((index) => (
        <Badge key={index} tone="success">
          <Zap aria-hidden /> Uses the {index}
        </Badge>
      ))}
      {fullScan && (
        <Badge tone="warning">
          <TriangleAlert aria-hidden /> Full scan of {fullScan.collection}
        </Badge>
      )}
      {fullScan?.filteredBy[0] && (
        <span className="text-xs text-muted">An index on {fullScan.filteredBy.join(", ")} may avoid it.</span>
      )}
    </div>
  );
}

function Time({ seconds = 0, total }: { seconds?: number; total: number }): ReactNode {
  return (
    <div className="flex items-center justify-end gap-2">
      <span className="w-16">{formatSeconds(seconds)}</span>
      <span aria-hidden className="h-1.5 w-20 overflow-hidden rounded-full bg-subtle">
        <span className="block h-full bg-accent" style={{ width: `${total && (100 * seconds) / total}%` }} />
      </span>
    </div>
  );
}

/** With `profiles`, what each step really did stands beside what the server expected. */
export function PlanView({ plan, profiles }: { plan: QueryPlan; profiles?: NodeProfile[] }): ReactNode {
  const steps = useMemo(() => planSteps(plan, profiles), [plan, profiles]);
  const total = steps.reduce((sum, { seconds = 0 }) => sum + seconds, 0);
  return (
    <div className="min-h-0 flex-1 overflow-auto" tabIndex={0}>
      <table aria-label="Plan" className="w-full text-left">
        <thead className="sticky top-0 bg-surface text-xs text-muted [&_th]:font-medium">
          <tr>
            <th className="py-2 pl-4">Step</th>
            <th className={NUMBER_CELL}>Expected rows</th>
            {profiles && <th className={NUMBER_CELL}>Rows</th>}
            {profiles && <th className={NUMBER_CELL}>Time</th>}
          </tr>
        </thead>
        <tbody>
          {steps.map((step) => (
            <tr key={step.id} className="border-y">
              <td className="relative py-2 pr-4" style={{ paddingLeft: 16 + step.depth * 20 }}>
                {Array.from({ length: step.depth }, (_, level) => (
                  <span
                    key={level}
                    className="absolute -inset-y-px border-l border-line-strong"
                    style={{ left: 22 + level * 20 }}
                  />
                ))}
                {step.depth > 0 && <span className="sr-only">Level {step.depth + 1}: </span>}
                <AqlText text={step.statement} />
                <Access step={step} />
              </td>
              <td className={`${NUMBER_CELL} text-muted`}>{formatNumber(step.estimatedRows ?? 0)}</td>
              {profiles && <td className={NUMBER_CELL}>{formatNumber(step.rows ?? 0)}</td>}
              {profiles && (
                <td className={NUMBER_CELL}>
                  <Time seconds={step.seconds} total={total} />
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
      {Boolean(plan.rules?.length) && (
        <p className="px-4 py-3 text-xs text-muted">Optimizer rules applied: {plan.rules?.join(", ")}.</p>
      )}
    </div>
  );
}
