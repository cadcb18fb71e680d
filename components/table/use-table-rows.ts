import { useMemo, useState } from "react";
import { usePendingChanges } from "@/components/changes/use-pending-changes";
import { useWritten } from "@/components/changes/use-written";
import { callRoute, useDatabase, usePages, type Pages } from "@/components/ui/client";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { proposedRows, withProposed } from "@/lib/domain/table/pending-rows";
import { rowOf, type TableRow } from "@/lib/domain/table/table-row";
import { positionOf, type Position, type TableView } from "@/lib/domain/table/table-view";
import { useWholeDocuments } from "./cells/use-whole-documents";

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
  const readWhole = useWholeDocuments();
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
    const further: TableRow[] = [];
    let after: Position | undefined = positionOf(view, (await readWhole(data.slice(-1)))[0]!);
    while (after && further.length < count) {
      const page: { items: TableRow[]; next?: Position } = await callRoute(database, "table/page", {
        ...view,
        after,
      });
      further.push(...page.items.map((row) => withProposed(pending, row)));
      after = page.next;
    }
    return further.slice(0, count);
  }

  return { pages, rows, order: stringifyJson(last.view), readFurther };
}
