import type { ReactNode } from "react";
import { Button } from "@/components/ui";

interface RunBarProps {
  /** Why nothing can run yet. */
  problem?: string;
  onRun: (dryRun: boolean) => void;
  children?: ReactNode;
}

export function RunBar({ problem, onRun, children }: RunBarProps): ReactNode {
  return (
    <div className="flex h-14 shrink-0 items-center gap-2 border-t bg-frame px-4">
      {children}
      <p aria-live="polite" className="line-clamp-2 min-w-0 flex-1 px-2 text-right text-xs text-muted">
        {problem ?? "A dry run counts what would happen, and writes nothing."}
      </p>
      <Button disabledReason={problem ?? false} onClick={() => onRun(false)}>
        Import now
      </Button>
      <Button variant="primary" disabledReason={problem ?? false} onClick={() => onRun(true)}>
        Dry run
      </Button>
    </div>
  );
}
