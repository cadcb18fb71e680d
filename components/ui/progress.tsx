import clsx from "clsx";
import type { ReactNode } from "react";
import { Button } from "./button";

interface ProgressProps {
  label: string;
  /** From 0 to 1; left out while the total is unknown. */
  fraction?: number;
  onCancel?: () => void;
}

export function Progress({ label, fraction, onCancel }: ProgressProps): ReactNode {
  const percent = fraction === undefined ? undefined : Math.round(Math.min(1, fraction || 0) * 100);
  return (
    <div className="flex items-center gap-3">
      <div className="min-w-0 flex-1">
        <p className="mb-1.5 truncate text-muted tabular-nums">{label}</p>
        <div
          role="progressbar"
          aria-label={label}
          aria-valuenow={percent}
          className="h-1.5 overflow-hidden rounded-full bg-subtle"
        >
          <div
            className={clsx(
              "h-full rounded-full bg-accent transition-[width]",
              percent === undefined && "animate-pulse",
            )}
            style={{ width: `${percent ?? 100}%` }}
          />
        </div>
      </div>
      {onCancel && (
        <Button size="sm" onClick={onCancel}>
          Cancel
        </Button>
      )}
    </div>
  );
}
