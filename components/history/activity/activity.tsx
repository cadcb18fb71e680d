"use client";
import { History, RefreshCw, Timer } from "lucide-react";
import { usePathname, useSearchParams } from "next/navigation";
import { useState, type ReactNode } from "react";
import { TeamGate } from "@/components/team/team-gate";
import { useTeamDisabledReason } from "@/components/team/use-team-disabled-reason";
import {
  Button,
  EmptyState,
  IconButton,
  Options,
  PageBody,
  PageHeader,
  ReadView,
  Select,
} from "@/components/ui";
import { reload, useDatabase, usePages, useRead } from "@/components/ui/client";
import type { HistoryEntry } from "@/lib/domain/changes/history-entry";
import { groupBy } from "@/lib/domain/collections/group-by";
import { revertedAmong } from "@/lib/domain/history/reverted";
import { TEAM } from "@/lib/domain/team/team-collections";
import { countOf } from "@/lib/domain/text/format";
import { withSearch } from "@/lib/domain/urls/addresses";
import { MoreButton } from "../more-button";
import { EntryItem } from "./entry-item";
import { RetentionDialog } from "./retention-dialog";

const day = new Intl.DateTimeFormat("en-GB", { dateStyle: "full" });

function RetentionButton(): ReactNode {
  const [open, setOpen] = useState(false);
  const blocked = useTeamDisabledReason(TEAM.settings, "write");
  const { data } = useRead(
    "history/retention",
    {},
    { enabled: !useTeamDisabledReason(TEAM.settings, "read") },
  );
  if (!data) return null;
  return (
    <>
      <Button icon={<Timer />} disabledReason={blocked} onClick={() => setOpen(true)}>
        Retention: {data.days === null ? "for ever" : countOf(data.days, "day")}
      </Button>
      {open && <RetentionDialog current={data} onClose={() => setOpen(false)} />}
    </>
  );
}

function Days({ entries }: { entries: HistoryEntry[] }): ReactNode {
  const reverted = revertedAmong(entries);
  return [...groupBy(entries, ({ at }) => day.format(Date.parse(at) || 0))].map(([date, ofDay]) => (
    <section key={date} className="flex flex-col gap-2">
      <h2 className="section-title">{date}</h2>
      <ol className="card divide-y overflow-hidden">
        {ofDay.map((entry) => (
          <EntryItem key={entry._key} entry={entry} reverted={reverted.has(entry._key)} />
        ))}
      </ol>
    </section>
  ));
}

function Entries(): ReactNode {
  const { collections } = useDatabase();
  const [pathname, search] = [usePathname(), useSearchParams()];
  const chosen = { user: search.get("user") || undefined, collection: search.get("collection") || undefined };
  const people = useRead("history/people", {}).data ?? [];
  const pages = usePages("history/activity", chosen);
  const select = (name: keyof typeof chosen, label: string, all: string, options: string[]): ReactNode => (
    <Select
      aria-label={label}
      className="w-48"
      value={chosen[name] ?? ""}
      onChange={({ target }) =>
        history.pushState(null, "", withSearch(pathname, { ...chosen, [name]: target.value || undefined }))
      }
    >
      <option value="">{all}</option>
      <Options of={[...new Set([...options, chosen[name] ?? []].flat())].sort()} />
    </Select>
  );
  return (
    <PageBody narrow>
      <div className="flex flex-col gap-5">
        <div className="flex gap-2">
          {select("user", "Person", "Everyone", people)}
          {select(
            "collection",
            "Collection",
            "All collections",
            collections.map(({ name }) => name),
          )}
        </div>
        <ReadView read={pages.read}>
          {(entries) =>
            entries.length > 0 ? (
              <>
                <Days entries={entries} />
                <MoreButton pages={pages}>Show earlier activity</MoreButton>
              </>
            ) : (
              <EmptyState
                icon={<History />}
                title={chosen.user || chosen.collection ? "No activity matches" : "No activity yet"}
              >
                Edits, changes to the model, imports and writing queries made through Edgewise are listed
                here.
              </EmptyState>
            )
          }
        </ReadView>
      </div>
    </PageBody>
  );
}

export function Activity(): ReactNode {
  return (
    <>
      <PageHeader
        title="Activity"
        icon={<History />}
        actions={
          <>
            <IconButton label="Reload" icon={<RefreshCw />} onClick={() => reload("all")} />
            <RetentionButton />
          </>
        }
      />
      <TeamGate needs={TEAM.history}>
        <Entries />
      </TeamGate>
    </>
  );
}
