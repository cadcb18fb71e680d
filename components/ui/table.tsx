import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";

const ALIGNMENTS = { left: "", center: "text-center", right: "text-right tabular-nums" };

export interface Column<Row> {
  /** Where no column has one, the table has no head. */
  heading?: ReactNode;
  cell: (row: Row) => ReactNode;
  align?: keyof typeof ALIGNMENTS;
  /** Its cells name their rows. */
  rowHeader?: boolean;
  /** How many columns a row's cell covers; 0 where an earlier cell covers this one. */
  span?: (row: Row) => number;
  className?: string;
  headingClassName?: string;
}

interface TableProps<Row> extends Omit<ComponentProps<"table">, "children"> {
  rows: readonly Row[];
  columns: Column<Row>[];
  /** Needed where cells hold state or the focus while rows come and go. */
  keyOf?: (row: Row) => string;
  /** A row's name for screen readers. */
  labelOf?: (row: Row) => string;
  rowClassName?: (row: Row) => string | false;
}

/** A table that renders all of its rows. For thousands of them there is `DataGrid`. */
export function Table<Row>({
  rows,
  columns,
  keyOf,
  labelOf,
  rowClassName,
  className,
  ...table
}: TableProps<Row>): ReactNode {
  const headings = columns.map(({ heading, align = "left", headingClassName }, place) => (
    <th key={place} scope="col" className={clsx(ALIGNMENTS[align], headingClassName)}>
      {heading}
    </th>
  ));
  const cellsOf = (row: Row): ReactNode =>
    columns.map(({ cell, align = "left", rowHeader, span, className }, place) => {
      const [Cell, scope] = rowHeader ? (["th", "row"] as const) : (["td"] as const);
      const colSpan = span?.(row);
      return colSpan === 0 ? null : (
        <Cell key={place} scope={scope} colSpan={colSpan} className={clsx(ALIGNMENTS[align], className)}>
          {cell(row)}
        </Cell>
      );
    });
  return (
    <table {...table} className={clsx("plain-table", className)}>
      {columns.some(({ heading }) => heading) && (
        <thead>
          <tr>{headings}</tr>
        </thead>
      )}
      <tbody>
        {rows.map((row, place) => (
          <tr key={keyOf?.(row) ?? place} aria-label={labelOf?.(row)} className={clsx(rowClassName?.(row))}>
            {cellsOf(row)}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
