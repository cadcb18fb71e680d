import clsx from "clsx";
import { ChevronRight, FileUp, Pencil, PencilRuler, Plus, SquareTerminal, Trash2, Undo2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Badge, LinkButton } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { totalOf, type HistoryEntry } from "@/lib/domain/changes/history-entry";
import { describeCounts, describeEntry } from "@/lib/domain/history/describe-entry";
import { graphAddress } from "@/lib/domain/urls/addresses";
import { Byline } from "../byline";
import { RevertButton } from "../revert-button";
import { RevertDefinitionButton } from "../revert-definition-button";
import { EntryDetails } from "./entry-details";

function iconOf({ kind, counts, reverts }: HistoryEntry): ReactNode {
  if (kind === "definition" || kind === "model") return <PencilRuler />;
  if (kind !== "changes") return kind === "import" ? <FileUp /> : <SquareTerminal />;
  if (reverts) return <Undo2 />;
  if (counts.deleted === totalOf(counts)) return <Trash2 className="text-danger-ink" />;
  return counts.created === totalOf(counts) ? <Plus className="text-success-ink" /> : <Pencil />;
}

export function EntryItem({ entry, reverted }: { entry: HistoryEntry; reverted: boolean }): ReactNode {
  const [open, setOpen] = useState(false);
  const { kind, counts, collections } = entry;
  const { database, graphs } = useDatabase();
  const graph = entry.graphs?.find((name) => graphs.some((each) => each.name === name));
  const what = describeEntry(entry);
  const facts = [
    collections.join(", "),
    (kind !== "changes" || totalOf(counts) > 1) && describeCounts(counts),
  ];
  return (
    <li aria-label={what}>
      <div className="flex items-center gap-2 pr-2">
        <button
          type="button"
          aria-expanded={open}
          onClick={() => setOpen(!open)}
          className="flex min-w-0 flex-1 items-center gap-2.5 rounded-lg py-2.5 pl-2.5 text-left -outline-offset-2"
        >
          <ChevronRight
            aria-hidden
            className={clsx("text-muted transition-transform", open && "rotate-90")}
          />
          <span
            aria-hidden
            className="grid size-8 shrink-0 place-items-center rounded-full bg-subtle text-muted"
          >
            {iconOf(entry)}
          </span>
          <span className="min-w-0">
            <span className="block truncate font-medium">{what}</span>
            <span className="block truncate text-xs text-muted">
              {entry.found && "Noticed at a change by "}
              <Byline {...entry} />
              {facts.map((fact) => fact && ` · ${fact}`)}
            </span>
          </span>
        </button>
        {reverted && <Badge>Undone</Badge>}
        {entry.unfinished && !reverted && <Badge tone="warning">Not finished</Badge>}
        {entry.definition && <RevertDefinitionButton entry={entry._key} change={entry.definition} />}
        {kind === "model" && graph && (
          <LinkButton
            variant="ghost"
            size="sm"
            href={graphAddress(database, graph, "history", { version: entry._key })}
          >
            Compare
          </LinkButton>
        )}
        {entry.migration && <Badge tone="accent">Migration</Badge>}
        {kind === "changes" && !entry.migration && (
          <RevertButton
            target={{ entry: entry._key }}
            verb={counts.deleted === totalOf(counts) ? "Restore" : "Revert"}
            what={what}
            collections={collections}
          />
        )}
      </div>
      {open && (
        <div className="flex flex-col gap-3 border-t bg-canvas py-3 pr-2 pl-9">
          <EntryDetails entry={entry} />
        </div>
      )}
    </li>
  );
}
