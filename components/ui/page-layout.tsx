import clsx from "clsx";
import type { ReactNode } from "react";

interface PageHeaderProps {
  title: ReactNode;
  icon?: ReactNode;
  /** Beside the title: badges, counts, links to sibling pages. */
  children?: ReactNode;
  actions?: ReactNode;
}

/** The bar at the top of every page, which is a column that fills the window. */
export function PageHeader({ title, icon, children, actions }: PageHeaderProps): ReactNode {
  return (
    <header className="flex h-12 shrink-0 items-center gap-3 border-b px-4">
      <h1 className="flex min-w-0 items-center gap-2 text-base font-semibold [&>svg]:text-muted">
        {icon}
        <span className="truncate">{title}</span>
      </h1>
      {children}
      <div className="ml-auto flex shrink-0 items-center gap-2">{actions}</div>
    </header>
  );
}

/** The scrolling, centred body of a page that has no canvas. */
export function PageBody({ narrow, children }: { narrow?: boolean; children: ReactNode }): ReactNode {
  return (
    <div className="min-h-0 flex-1 overflow-y-auto">
      <div className={clsx("mx-auto flex flex-col gap-8 px-6 py-6", narrow ? "max-w-3xl" : "max-w-6xl")}>
        {children}
      </div>
    </div>
  );
}

interface SectionProps {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function Section({ title, description, actions, children }: SectionProps): ReactNode {
  return (
    <section aria-label={title} className="flex min-w-0 flex-col gap-3">
      <div className="flex items-end justify-between gap-4">
        <div>
          <h2 className="text-base font-semibold">{title}</h2>
          {description && <p className="text-muted">{description}</p>}
        </div>
        {actions && <div className="flex shrink-0 gap-2">{actions}</div>}
      </div>
      {children}
    </section>
  );
}
