import type { ReactNode } from "react";

export interface Column<Row> {
  title: string;
  /** Undefined is a figure that the server does not report. A column with no figure at all is left out. */
  cell: (row: Row) => ReactNode;
  numeric?: boolean;
}

interface FigureTableProps<Row> {
  rows: Row[];
  keyOf: (row: Row) => string;
  columns: Column<Row>[];
  empty: string;
}

export function FigureTable<Row>({ rows, keyOf, columns, empty }: FigureTableProps<Row>): ReactNode {
  if (rows.length === 0) return <p className="card px-3 py-6 text-center text-muted">{empty}</p>;
  const shown = columns.filter(({ cell }) => rows.some((row) => cell(row) !== undefined));
  const classOf = ({ numeric }: Column<Row>): string =>
    numeric ? "w-px text-right whitespace-nowrap tabular-nums" : "";
  return (
    <div className="card overflow-x-auto">
      <table className="plain-table">
        <thead>
          <tr>
            {shown.map((column) => (
              <th key={column.title} className={classOf(column)}>
                {column.title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={keyOf(row)} className="align-baseline">
              {shown.map((column) => (
                <td key={column.title} className={classOf(column)}>
                  {column.cell(row) ?? "–"}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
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
