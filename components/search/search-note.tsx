import type { ReactNode } from "react";

/** A remark on a search, with the way on. */
export function SearchNote({ action, children }: { action?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="flex items-center gap-3 text-xs text-muted">
      <p className="min-w-0 flex-1 wrap-anywhere">{children}</p>
      {action}
    </div>
  );
}
