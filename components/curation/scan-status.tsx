import type { ReactNode } from "react";
import type { WorkState } from "@/components/ui/client/use-long-work";
import { Progress } from "@/components/ui/progress";
import type { ScanProgress } from "@/lib/domain/curation/health-report";

export function ScanStatus({
  verb,
  work: { progress, cancel },
}: {
  verb: string;
  work: WorkState<unknown, ScanProgress>;
}): ReactNode {
  return (
    <div className="card p-4">
      <Progress
        label={progress ? `${verb} ${progress.collection}…` : `${verb}…`}
        fraction={progress && progress.done / progress.total}
        onCancel={cancel}
      />
    </div>
  );
}
