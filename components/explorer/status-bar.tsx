import { Table2 } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { Button } from "@/components/ui";
import { queryAddress } from "@/lib/domain/console/console-query";
import { leftOutNote } from "@/lib/domain/explorer/left-out";
import { MAX_SECONDS, MAX_VERTICES } from "@/lib/domain/explorer/limits";
import { DEFAULT_TRAVERSAL } from "@/lib/domain/explorer/traversal";
import { closedOf, UNPLACED } from "@/lib/domain/graph/scene/grouping";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import { graphAddress } from "@/lib/domain/urls/addresses";
import { useDraftQuery } from "./builder/use-draft-query";
import { FilterNote } from "./filter-note";
import { MapNotes } from "./map/map-notes";
import { useExplorer, useExplorerState } from "./state/explorer-context";
import { traverse } from "./state/traverse";

export function StatusBar(): ReactNode {
  const explorer = useExplorer();
  const { graph, found, grouping } = useExplorerState((state) => state.scene);
  const busy = useExplorerState(({ working, painted, scene }) => Boolean(working) || painted !== scene);
  const selected = useExplorerState(({ selection }) => selection.size);
  const tableOpen = useExplorerState((state) => state.tableOpen);
  const query = useDraftQuery();
  const folded = closedOf(grouping.groups).filter(({ id }) => id !== UNPLACED);
  const notes = [
    folded.length > 0 &&
      `${formatNumber(folded.reduce((sum, { members }) => sum + members.length, 0))} in ${countOf(folded.length, "group")}`,
    !explorer.scope.whole && "Some collections are closed to you",
    selected > 0 && `${formatNumber(selected)} selected`,
  ];
  return (
    <footer className="flex h-9 shrink-0 items-center gap-4 border-t pr-1.5 pl-4 text-xs whitespace-nowrap">
      <p role="status" aria-busy={busy} className="font-medium tabular-nums aria-busy:text-muted">
        {countOf(graph.vertices.size, "vertex", "vertices")} · {countOf(graph.edges.size, "edge")}
        {found.cut && (
          <span className="text-warning-ink">
            {" "}
            · {found.cut === "time" ? `cut short after ${MAX_SECONDS} s` : "limit reached"}
          </span>
        )}
      </p>
      {found.sampleOf && (
        <p className="truncate text-muted">
          {graph.edges.size > 0 ? "The best connected part" : "The first"} of {formatNumber(found.sampleOf)}{" "}
          vertices
          {found.sampleOf <= MAX_VERTICES && (
            <button
              type="button"
              className="link ml-2"
              onClick={() => traverse(explorer, { ...DEFAULT_TRAVERSAL, limit: MAX_VERTICES })}
            >
              Draw all
            </button>
          )}
        </p>
      )}
      <MapNotes />
      {notes.map(
        (note) =>
          note && (
            <p key={note} className="truncate text-muted">
              {note}
            </p>
          ),
      )}
      <FilterNote />
      {found.outside && (
        <Link
          href={graphAddress(explorer.database, explorer.scope.graph, "health")}
          prefetch={false}
          title={leftOutNote(explorer.scope, found)}
          className="text-warning-ink underline-offset-2 hover:underline"
        >
          Some edges left out: check the graph’s health
        </Link>
      )}
      <div className="flex-1" />
      {query && (
        <Link
          href={queryAddress(explorer.database, query)}
          prefetch={false}
          title="Open this AQL in the query console"
          className="font-medium text-muted hover:text-ink"
        >
          AQL
        </Link>
      )}
      <Button
        size="sm"
        variant="ghost"
        icon={<Table2 />}
        aria-pressed={tableOpen}
        onClick={() => explorer.set({ tableOpen: !tableOpen })}
      >
        Table
      </Button>
    </footer>
  );
}
