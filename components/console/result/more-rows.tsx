import { RotateCw } from "lucide-react";
import type { ReactNode } from "react";
import { Button, Notice, Spinner } from "@/components/ui";
import { MAX_ROWS, type QueryResult } from "@/lib/domain/console/outcome";
import { countOf } from "@/lib/domain/text/format";

export interface Paging {
  loading: boolean;
  onLoad: (howMany: "batch" | "all") => void;
  onStop: () => void;
  onRunAgain: () => void;
}

/** Under a result that is not whole: how to get the rest, or why that can no longer be done. */
export function MoreRows({ result, paging }: { result: QueryResult; paging: Paging }): ReactNode {
  const { rows, cursor, brokenBy } = result;
  if (brokenBy) {
    const again = (
      <Button size="sm" icon={<RotateCw />} onClick={paging.onRunAgain}>
        Run again
      </Button>
    );
    return (
      <Notice tone="danger" action={again} className="shrink-0 rounded-none border-t px-4">
        The result is incomplete. {brokenBy.message}
      </Notice>
    );
  }
  if (!cursor) return null;
  return (
    <div className="flex h-10 shrink-0 items-center gap-2 border-t bg-frame px-4 text-muted">
      {rows.length >= MAX_ROWS ? (
        `The console holds at most ${countOf(MAX_ROWS, "row")}. Narrow the query, or export its result.`
      ) : (
        <>
          <span className="mr-1">There are more rows.</span>
          <Button size="sm" className="text-ink" onClick={() => paging.onLoad("batch")}>
            Load more
          </Button>
          <Button
            size="sm"
            className="text-ink"
            onClick={() => (paging.loading ? paging.onStop() : paging.onLoad("all"))}
          >
            {paging.loading ? "Stop loading" : "Load all"}
          </Button>
          {paging.loading && <Spinner />}
        </>
      )}
    </div>
  );
}
