import type { ReactNode } from "react";
import type { WorkState } from "@/components/ui/client/use-long-work";
import { Progress } from "@/components/ui/progress";
import type { StepProgress } from "@/lib/domain/model/plan/plan";

/** Shown while the work runs; `label` stands until its first report. */
export function WorkProgress({
  work,
  label,
}: {
  work: WorkState<unknown, StepProgress>;
  label: string;
}): ReactNode {
  const { running, progress, cancel } = work;
  const fraction = progress && progress.done / progress.total;
  return running && <Progress label={progress?.text ?? label} fraction={fraction} onCancel={cancel} />;
}
