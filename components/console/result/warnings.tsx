import type { ReactNode } from "react";
import { Notice } from "@/components/ui";
import type { QueryWarning } from "@/lib/domain/console/plan/plan";
import { sentence } from "@/lib/domain/text/format";

export function Warnings({ warnings = [] }: { warnings?: QueryWarning[] }): ReactNode {
  if (warnings.length === 0) return null;
  const distinct = new Map(warnings.map(({ message, code }) => [message, code]));
  return (
    <Notice tone="warning" className="max-h-24 shrink-0 overflow-y-auto rounded-none border-b px-4">
      <ul aria-label="Warnings">
        {[...distinct].map(([message, code]) => (
          <li key={message}>
            {sentence(message)} {code > 0 && <span className="text-xs text-muted">Warning {code}</span>}
          </li>
        ))}
      </ul>
    </Notice>
  );
}
