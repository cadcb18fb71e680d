import { CircleAlert, Lock, SearchX, Unplug } from "lucide-react";
import type { ReactNode } from "react";
import type { Failure, FailureKind } from "@/lib/domain/failure/failure";

interface EmptyStateProps {
  icon: ReactNode;
  title: string;
  /** What to do next, in words. */
  children?: ReactNode;
  actions?: ReactNode;
}

export function EmptyState({ icon, title, children, actions }: EmptyStateProps): ReactNode {
  return (
    <div className="flex h-full flex-1 flex-col items-center justify-center gap-1 p-8 text-center">
      <div
        aria-hidden
        className="mb-2 grid size-10 place-items-center rounded-xl bg-subtle text-muted [&>svg]:size-5"
      >
        {icon}
      </div>
      <h2 className="max-w-md text-base font-semibold wrap-anywhere">{title}</h2>
      {children && <div className="max-w-sm text-muted">{children}</div>}
      {actions && <div className="mt-3 flex flex-wrap justify-center gap-2">{actions}</div>}
    </div>
  );
}

const FAILURE_ICONS: Partial<Record<FailureKind, ReactNode>> = {
  forbidden: <Lock />,
  "not-found": <SearchX />,
  unavailable: <Unplug />,
};

/** Stands in for a page or panel that could not load. */
export function FailureState({ failure, actions }: { failure: Failure; actions?: ReactNode }): ReactNode {
  return (
    <div role="alert" className="flex h-full flex-1">
      <EmptyState
        icon={FAILURE_ICONS[failure.kind] ?? <CircleAlert />}
        title={failure.message}
        actions={actions}
      >
        {failure.advice}
      </EmptyState>
    </div>
  );
}
