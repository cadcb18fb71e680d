import type { ReactNode } from "react";
import { Table, type Column } from "@/components/ui";

interface FigureTableProps<Row> {
  rows: Row[];
  keyOf?: (row: Row) => string;
  /** An undefined cell is a figure that the server does not report. A column with no figure at all is left out. */
  columns: Column<Row>[];
  empty: string;
}

export function FigureTable<Row>({ rows, keyOf, columns, empty }: FigureTableProps<Row>): ReactNode {
  if (rows.length === 0) return <p className="card px-3 py-6 text-center text-muted">{empty}</p>;
  const shown = columns
    .filter(({ cell }) => rows.some((row) => cell(row) !== undefined))
    .map((column) => ({
      ...column,
      cell: (row: Row) => column.cell(row) ?? "–",
      className: column.align && "w-px whitespace-nowrap",
    }));
  return (
    <div className="card overflow-x-auto">
      <Table rows={rows} columns={shown} keyOf={keyOf} rowClassName={() => "align-baseline"} />
    </div>
  );
}

/** One line, which opens to the whole text. */
export function QueryText({ text }: { text: string }): ReactNode {
  return (
    <details className="group grid font-mono text-xs">
      <summary className="truncate group-open:whitespace-pre-wrap group-open:wrap-anywhere">
        {text.trim()}
      </summary>
    </details>
  );
}
