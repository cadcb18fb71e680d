import type { ReactNode } from "react";
import { Progress } from "./progress";

interface WorkProgressProps {
  work: {
    progress?: { done: number; total: number; part?: number; text?: string; collection?: string };
    cancel?: () => void;
  };
  /** Such as "Checking". It stands unless the work reports a text of its own. */
  verb: string;
}

export function WorkProgress({ work: { progress, cancel }, verb }: WorkProgressProps): ReactNode {
  const label = progress?.text ?? (progress?.collection ? `${verb} ${progress.collection}…` : `${verb}…`);
  return (
    <Progress
      label={label}
      fraction={progress && (progress.done + (progress.part ?? 0)) / progress.total}
      onCancel={cancel}
    />
  );
}
