import { SquareTerminal } from "lucide-react";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import { SavedItemList } from "@/components/team/saved-item-list";
import { useSavedItems } from "@/components/team/use-saved-items";
import { Button, FailureNotice, IconButton, Popover, Spinner, toast } from "@/components/ui";
import { useDatabase, useLongWork } from "@/components/ui/client";
import type { ResultGraph } from "@/lib/api/console";
import { SAVED_QUERY, type ConsoleQuery } from "@/lib/domain/console/console-query";
import { withSelection } from "@/lib/domain/console/selection-query";
import { refuse } from "@/lib/domain/failure/failure";
import { databaseAddress } from "@/lib/domain/urls/addresses";
import { describeOmissions } from "./result/describe-omissions";

const LABEL = "Run a saved query";

interface SavedQueryRunnerProps {
  /** The ids of the selected vertices, in the order in which they were selected. */
  selection: string[];
  onResult: (graph: ResultGraph) => void;
}

function SavedQueries({ selection, onResult }: SavedQueryRunnerProps): ReactNode {
  const { database } = useDatabase();
  const saved = useSavedItems(SAVED_QUERY);
  const work = useLongWork("console/query-graph");
  async function run(query: ConsoleQuery): Promise<void> {
    const graph = await work.start(withSelection(query, selection));
    if (!graph) return;
    if (graph.vertices.length === 0) refuse("not-found", "The query found no vertex or edge.");
    const omissions = describeOmissions(graph);
    if (omissions) toast.warning(omissions);
    onResult(graph);
  }
  return (
    <>
      <FailureNotice error={work.error} />
      {work.running && (
        <div className="flex items-center gap-2 px-2 py-1">
          <Spinner /> <span className="flex-1">Running…</span>
          <Button size="sm" onClick={work.cancel}>
            Cancel
          </Button>
        </div>
      )}
      <SavedItemList saved={saved} onOpen={run} />
      <p className="mt-1 border-t px-2 pt-2 pb-1 text-xs text-muted">
        <code>@selection</code> holds the ids of the selected vertices, <code>@start</code> the first and{" "}
        <code>@target</code> the second. Write and save queries in the{" "}
        <Link className="link" prefetch={false} href={databaseAddress(database, "query")}>
          console
        </Link>
        .
      </p>
    </>
  );
}

/** For the explorer's toolbar. Closing the list cancels a query that is still running. */
export function SavedQueryRunner({ selection, onResult }: SavedQueryRunnerProps): ReactNode {
  const [open, setOpen] = useState(false);
  const trigger = <IconButton label={LABEL} icon={<SquareTerminal />} />;
  return (
    <Popover label={LABEL} trigger={trigger} open={open} onOpenChange={setOpen} className="w-80 p-1">
      <h2 className="section-title px-2 py-1.5">{LABEL}</h2>
      <SavedQueries
        selection={selection}
        onResult={(graph) => {
          setOpen(false);
          onResult(graph);
        }}
      />
    </Popover>
  );
}
