import { ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Badge } from "@/components/ui";

interface FoldProps {
  title: string;
  icon?: ReactNode;
  /** How many settings in it differ from the usual. It starts open if any do. */
  count?: number;
  children: ReactNode;
}

/** A section of a side panel that folds away. */
export function Fold({ title, icon, count = 0, children }: FoldProps): ReactNode {
  const [chosen, setChosen] = useState<boolean>();
  const open = chosen ?? count > 0;
  return (
    <section className="border-t">
      <h3>
        <button
          type="button"
          aria-expanded={open}
          onClick={() => setChosen(!open)}
          className="flex h-9 w-full items-center gap-2 px-3 font-medium -outline-offset-2 hover:bg-subtle"
        >
          {icon}
          <span className="truncate">{title}</span>
          {count > 0 && <Badge tone="accent">{count}</Badge>}
          <ChevronRight aria-hidden className={`ml-auto text-muted ${open ? "rotate-90" : ""}`} />
        </button>
      </h3>
      {open && (
        <div onFocus={() => setChosen(true)} className="flex flex-col gap-3 px-3 pt-1 pb-3">
          {children}
        </div>
      )}
    </section>
  );
}
