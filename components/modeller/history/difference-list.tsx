import type { ReactNode } from "react";
import { Badge } from "@/components/ui";
import type { Comparison } from "@/lib/domain/model/versions/compare-models";
import { RuleChanges } from "../review/step-list";

const KINDS = {
  added: { tone: "success", word: "Added" },
  changed: { tone: "warning", word: "Changed" },
  removed: { tone: "danger", word: "Removed" },
} as const;

export function DifferenceList({
  comparison: { differences, migrations = [] },
  onChoose,
}: {
  comparison: Comparison;
  onChoose: (id: string) => void;
}): ReactNode {
  return (
    <section aria-label="Differences" className="flex flex-col gap-3 overflow-y-auto p-3" tabIndex={0}>
      {differences.length + migrations.length === 0 && <p className="text-muted">The two are the same.</p>}
      {migrations.length > 0 && (
        <ul aria-label="Migrations" className="flex flex-col gap-1">
          {migrations.map((text, at) => (
            <li key={at} className="flex items-start gap-2">
              <Badge tone="accent">Migration</Badge> <span className="min-w-0 wrap-anywhere">{text}</span>
            </li>
          ))}
        </ul>
      )}
      {differences.map(({ name, kind, changes }) => (
        <div key={name} role="group" aria-label={name}>
          <p className="flex items-center gap-2">
            <Badge tone={KINDS[kind].tone}>{KINDS[kind].word}</Badge>
            <button
              type="button"
              className="truncate font-medium hover:underline"
              onClick={() => onChoose(name)}
            >
              {name}
            </button>
          </p>
          {changes.length > 0 && <RuleChanges changes={changes} />}
        </div>
      ))}
    </section>
  );
}
