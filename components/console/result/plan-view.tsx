import { TriangleAlert, Zap } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { Badge, Table, type Column } from "@/components/ui";
import { formatSeconds } from "@/lib/domain/console/outcome";
import type { QueryPlan } from "@/lib/domain/console/plan/plan";
import { planSteps, type NodeProfile, type PlanStep } from "@/lib/domain/console/plan/plan-steps";
import { formatNumber } from "@/lib/domain/text/format";
import { AqlText } from "../editor/aql-text";

const HEADING = "sticky top-0 z-1 bg-surface";
const FIGURE = {
  align: "right",
  headingClassName: `${HEADING} pr-4 pl-0`,
  className: "w-24 pr-4 pl-0 whitespace-nowrap",
} as const;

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

function Statement({ step }: { step: PlanStep }): ReactNode {
  return (
    <div style={{ paddingLeft: step.depth * 20 }}>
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
  const planned: Column<PlanStep>[] = [
    {
      heading: "Step",
      headingClassName: `${HEADING} px-4`,
      className: "relative px-4",
      cell: (step) => <Statement step={step} />,
    },
    {
      ...FIGURE,
      heading: "Expected rows",
      cell: (step) => <span className="text-muted">{formatNumber(step.estimatedRows ?? 0)}</span>,
    },
  ];
  const measured: Column<PlanStep>[] = [
    { ...FIGURE, heading: "Rows", cell: (step) => formatNumber(step.rows ?? 0) },
    { ...FIGURE, heading: "Time", cell: (step) => <Time seconds={step.seconds} total={total} /> },
  ];
  return (
    <div className="min-h-0 flex-1 overflow-auto" tabIndex={0}>
      <Table
        aria-label="Plan"
        rows={steps}
        columns={profiles ? [...planned, ...measured] : planned}
        rowClassName={() => "border-b align-top"}
      />
      {Boolean(plan.rules?.length) && (
        <p className="px-4 py-3 text-xs text-muted">Optimizer rules applied: {plan.rules?.join(", ")}.</p>
      )}
    </div>
  );
}
