import { History } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import type { OnChanged } from "@/components/changes/use-submit-changes";
import { TeamGate } from "@/components/team/team-gate";
import { EmptyState, ReadView } from "@/components/ui";
import { usePages } from "@/components/ui/client";
import { EditList } from "@/components/ui/documents/edit-list";
import type { TimelineItem } from "@/lib/api/history";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { totalOf } from "@/lib/domain/changes/history-entry";
import { describeEntry } from "@/lib/domain/history/describe-entry";
import { TEAM } from "@/lib/domain/team/team-collections";
import { Byline } from "./byline";
import { KindBadge } from "./kind-badge";
import { MoreButton } from "./more-button";
import { RevertRecordButton } from "./revert-button";

interface TimelineProps {
  id: string;
  /** Null if it does not exist now. */
  current: StoredDocument | null | undefined;
  onChanged?: OnChanged;
}

function Item({ item, onChanged }: { item: TimelineItem; onChanged?: OnChanged }): ReactNode {
  const { entry, at, kind, edits } = item;
  const partOfMore = totalOf(entry.counts) > 1 || entry.label || entry.reverts;
  return (
    <li className="flex flex-col gap-1.5 px-3 pt-2 pb-3">
      <div className="-mr-1 flex items-center gap-2">
        <KindBadge kind={kind} />
        <div className="flex min-w-0 flex-1">
          <Byline {...entry} at={at} />
        </div>
        {!entry.migration && (
          <RevertRecordButton entry={entry._key} difference={item} onChanged={onChanged} />
        )}
      </div>
      {partOfMore && <p className="text-xs wrap-anywhere text-muted">{describeEntry(entry)}</p>}
      <EditList edits={edits} />
    </li>
  );
}

function Items({ id, current, onChanged }: TimelineProps): ReactNode {
  const pages = usePages("history/timeline", { id });
  return (
    <ReadView read={pages.read}>
      {(items) =>
        items.length === 0 ? (
          <EmptyState icon={<History />} title="No changes recorded">
            Changes made here will be listed. Imports, queries and other clients leave no trace on a document.
          </EmptyState>
        ) : (
          <>
            <ol aria-label="Changes" className="divide-y">
              {items.map((item, index) => {
                const next = index > 0 ? items[index - 1]!.revisions.before : (current?._rev ?? null);
                const unseen = next !== item.revisions.after && !pages.read.isFetching;
                return (
                  <Fragment key={item._key}>
                    {unseen && (
                      <li className="bg-frame px-3 py-2 text-xs text-muted">
                        Changed by an import, a query or another client
                      </li>
                    )}
                    <Item item={item} onChanged={onChanged} />
                  </Fragment>
                );
              })}
            </ol>
            <div className="flex flex-col gap-2 p-3 empty:hidden">
              <MoreButton pages={pages}>Show earlier changes</MoreButton>
            </div>
          </>
        )
      }
    </ReadView>
  );
}

/** One document's changes, newest first. */
export function Timeline(props: TimelineProps): ReactNode {
  return (
    <TeamGate needs={TEAM.changes}>
      <Items {...props} />
    </TeamGate>
  );
}
