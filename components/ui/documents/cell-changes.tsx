import type { ReactNode } from "react";
import type { CellChange } from "@/lib/domain/changes/cell-change";
import { formatNumber } from "@/lib/domain/text/format";
import { Table, type Column } from "../table";
import { ValueText } from "./value-text";

const CELL = "align-top wrap-anywhere";

/** The box has room for these, and for a part of the next. */
const ROWS_IN_VIEW = 6;

const COLUMNS: Column<CellChange>[] = [
  {
    heading: "Document",
    headingClassName: "w-[22%]",
    className: `${CELL} text-muted`,
    cell: ({ document }) => document,
  },
  {
    heading: "Attribute",
    headingClassName: "w-[16%]",
    className: `${CELL} text-muted`,
    cell: ({ attribute }) => attribute,
  },
  { heading: "Now", className: CELL, cell: ({ from }) => <ValueText value={from} /> },
  {
    heading: "New",
    className: CELL,
    cell: ({ to, problem }) => (
      <>
        {(!problem || to !== undefined) && (
          <span className={problem ? "text-muted line-through" : "rounded bg-success-soft px-1"}>
            <ValueText value={to} />
          </span>
        )}
        {problem && <span className="block text-xs text-danger-ink">{problem}</span>}
      </>
    ),
  },
];

/** The first of `total` values that would change, or that cannot. */
export function CellChanges({
  title,
  changes,
  total,
}: {
  title: string;
  changes: CellChange[];
  total: number;
}): ReactNode {
  if (changes.length === 0) return null;
  return (
    <section className="shrink-0">
      <h3 className="section-title mb-1">
        {title}: {formatNumber(total)}
      </h3>
      <div tabIndex={0} className="card max-h-69 overflow-y-auto">
        <Table aria-label={title} className="table-fixed" rows={changes} columns={COLUMNS} />
        {total > changes.length && (
          <p className="border-t px-3 py-1.5 text-xs text-muted">Only the first are listed.</p>
        )}
      </div>
      {changes.length > ROWS_IN_VIEW && <p className="mt-1 text-xs text-muted">Scroll the list for more.</p>}
    </section>
  );
}
