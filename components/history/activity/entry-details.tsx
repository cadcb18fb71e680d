import type { ReactNode } from "react";
import { ReadView } from "@/components/ui";
import { usePages } from "@/components/ui/client";
import { DocumentLink } from "@/components/ui/documents/document-link";
import { EditList } from "@/components/ui/documents/edit-list";
import { totalOf, type HistoryEntry } from "@/lib/domain/changes/history-entry";
import { KindBadge } from "../kind-badge";
import { MoreButton } from "../more-button";
import { RevertRecordButton } from "../revert-button";

function Differences({ entry }: { entry: HistoryEntry }): ReactNode {
  const pages = usePages("history/differences", { entry: entry._key });
  return (
    <ReadView read={pages.read}>
      {(differences) => (
        <>
          {differences.map((difference) => (
            <section key={difference._key} aria-label={difference.id} className="flex flex-col gap-1">
              <div className="flex min-h-7 items-center gap-2">
                <KindBadge kind={difference.kind} />
                <div className="flex min-w-0 flex-1 font-medium">
                  <DocumentLink id={difference.id}>{difference.caption}</DocumentLink>
                </div>
                {totalOf(entry.counts) > 1 && !entry.migration && (
                  <RevertRecordButton entry={entry._key} difference={difference} />
                )}
              </div>
              <EditList edits={difference.edits} />
            </section>
          ))}
          <MoreButton pages={pages}>Show more documents</MoreButton>
        </>
      )}
    </ReadView>
  );
}

export function EntryDetails({ entry }: { entry: HistoryEntry }): ReactNode {
  if (entry.kind === "changes") return <Differences entry={entry} />;
  return (
    <>
      {entry.detail && (
        <pre className="max-h-64 overflow-y-auto font-mono text-xs/5 wrap-anywhere whitespace-pre-wrap">
          {entry.detail}
        </pre>
      )}
      {!entry.definition && (
        <p className="text-xs text-muted">
          {entry.kind === "model"
            ? "The graph’s History page goes back to an earlier model."
            : "Only this summary was recorded, so it cannot be reverted."}
        </p>
      )}
    </>
  );
}
