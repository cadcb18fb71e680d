import clsx from "clsx";
import type { ReactNode } from "react";
import { Byline } from "@/components/history/byline";
import { Badge, TimeAgo } from "@/components/ui";
import { describeEntry } from "@/lib/domain/history/describe-entry";
import type { ModelHistory } from "@/lib/domain/model/versions/version";

/** Stands for the model as it is now, where that is no version. */
export const NOW = "now";

interface VersionListProps {
  history: ModelHistory;
  chosen: string;
  onChoose: (key: string) => void;
}

export function VersionList({
  history: { entries, drift, hasMore },
  chosen,
  onChoose,
}: VersionListProps): ReactNode {
  const current = drift ? NOW : entries.find(({ hasVersion }) => hasVersion)?._key;
  const row = (key: string, title: string, note: ReactNode, disabled = false): ReactNode => (
    <li key={key} aria-label={title}>
      <button
        type="button"
        disabled={disabled}
        aria-pressed={key === chosen}
        onClick={() => onChoose(key)}
        className={clsx(
          "flex w-full items-start gap-2 px-3 py-2 text-left -outline-offset-2",
          key === chosen ? "bg-accent-soft" : !disabled && "hover:bg-subtle",
        )}
      >
        <span className="min-w-0 flex-1">
          <span className="line-clamp-3 font-medium wrap-anywhere">{title}</span>
          <span className="block text-xs text-muted">{note}</span>
        </span>
        {key === current && <Badge tone={drift ? "warning" : "success"}>{drift ? "Drift" : "Current"}</Badge>}
        {disabled && <Badge>No version</Badge>}
      </button>
    </li>
  );
  return (
    <div className="min-h-0 flex-1 overflow-y-auto">
      <ol aria-label="Versions" className="divide-y border-b">
        {drift &&
          row(
            NOW,
            drift === "outside" ? "Changed outside Edgewise" : "A change has not ended",
            "The model as it is now",
          )}
        {entries.map((entry) =>
          row(
            entry._key,
            describeEntry(entry),
            entry.found ? (
              <>
                Noticed <TimeAgo at={entry.at} />
              </>
            ) : (
              <Byline {...entry} />
            ),
            !entry.hasVersion,
          ),
        )}
      </ol>
      {hasMore && <p className="p-3 text-muted">Older changes are in Activity.</p>}
    </div>
  );
}
