import type { ReactNode } from "react";
import { Notice } from "@/components/ui";
import type { Plan } from "@/lib/domain/model/plan/plan";
import { StepList } from "./step-list";

export function PlanView({ plan, ...run }: { plan: Plan; done?: number; stopped?: boolean }): ReactNode {
  return (
    <>
      {plan.problems.map((problem) => (
        <Notice key={problem} tone="danger">
          {problem}
        </Notice>
      ))}
      {plan.notes.map((note) => (
        <Notice key={note}>{note}</Notice>
      ))}
      <StepList steps={plan.steps} {...run} />
      {plan.steps.length === 0 && plan.problems.length === 0 && (
        <Notice tone="success">The database matches the draft already.</Notice>
      )}
    </>
  );
}
