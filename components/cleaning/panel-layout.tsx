import type { ReactNode } from "react";

interface PanelLayoutProps {
  controls: ReactNode;
  status: ReactNode;
  action: ReactNode;
  children: ReactNode;
}

/** Controls above, one action below, and between them what it would do. Its height is fixed, so nothing jumps. */
export function PanelLayout({ controls, status, action, children }: PanelLayoutProps): ReactNode {
  return (
    <div className="flex h-[30rem] min-h-0 flex-col gap-3 px-1 pt-3 pb-1">
      {controls}
      <div className="flex min-h-0 flex-1 flex-col gap-3 overflow-y-auto">{children}</div>
      <div className="flex min-h-9 shrink-0 items-center gap-4">
        <div className="min-w-0 flex-1 text-muted">{status}</div>
        {action}
      </div>
    </div>
  );
}
