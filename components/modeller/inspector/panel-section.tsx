import type { ReactNode } from "react";

interface PanelSectionProps {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}

export function PanelSection({ title, actions, children }: PanelSectionProps): ReactNode {
  return (
    <section aria-label={title} className="flex min-w-0 flex-col gap-2.5 border-b p-3 last:border-b-0">
      <div className="-my-1 flex h-7 items-center justify-between gap-2">
        <h3 className="section-title">{title}</h3>
        <div className="flex gap-1">{actions}</div>
      </div>
      {children}
    </section>
  );
}
