import { useMemo, useState } from "react";
import { usePendingChanges } from "@/components/changes/use-pending-changes";
import { useWritten } from "@/components/changes/use-written";
import { callRoute, useDatabase, usePages, type Pages } from "@/components/ui/client";
import type { Page } from "@/lib/domain/collections/page";
import { refuse } from "@/lib/domain/failure/failure";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { proposedRows, withProposed } from "@/lib/domain/table/pending-rows";
import { rowOf, type TableRow } from "@/lib/domain/table/table-row";
import type { Position, TableView } from "@/lib/domain/table/table-view";

export interface TableRows {
  pages: Pages<TableRow>;
  /** With the user's pending changes. Those of the last order stay while another loads, so the headings hold still. */
  rows: TableRow[] | undefined;
  /** Names the order of `rows`. */
  order: string;
  /** Up to this many of the rows that follow those loaded. */
  readFurther: (count: number) => Promise<TableRow[]>;
}

export function useTableRows(view: TableView): TableRows {
  const { database } = useDatabase();
  const pages = usePages("table/page", view);
  const pending = usePendingChanges();
  useWritten((written) => {
    const saved = new Map(written.flatMap(({ id, after }) => (after ? [[id, rowOf(after)]] : [])));
    pages.update((row) => saved.get(row.document._id) ?? row);
  });
  const { data, error } = pages.read;
  const [last, setLast] = useState({ data, view });
  if (data && data !== last.data) setLast({ data, view });
  const isSorting = !data && !error && stringifyJson(last.view.filter) === stringifyJson(view.filter);
  const stored = isSorting ? last.data : data;
  const rows = useMemo(
    () => stored && [...proposedRows(pending, last.view), ...stored.map((row) => withProposed(pending, row))],
    [stored, pending, last.view],
  );

  async function readFurther(count: number): Promise<TableRow[]> {
    if (count <= 0 || !pages.loadMore || !data) return [];
    const lastKey = data.at(-1)?.document._key;
    const found: TableRow[] = [];
    const start = (): number => found.findIndex(({ document }) => document._key === lastKey) + 1;
    // From the first page again, which leaves alone what is on screen.
    let after: Position | undefined;
    do {
      const page: Page<TableRow, Position> = await callRoute(database, "table/page", { ...view, after });
      found.push(...page.items);
      after = page.next;
      if (start() === 0 && (!after || found.length > 2 * data.length))
        refuse("conflict", "The rows have changed meanwhile.", { advice: "Reload, then try again." });
    } while (after && (start() === 0 || found.length < start() + count));
    return found.slice(start(), start() + count).map((row) => withProposed(pending, row));
  }

  return { pages, rows, order: stringifyJson(last.view), readFurther };
}
