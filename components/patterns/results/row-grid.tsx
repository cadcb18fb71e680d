import { Download } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, download } from "@/components/ui";
import { DocumentLink } from "@/components/ui/documents/document-link";
import { ValueText } from "@/components/ui/documents/value-text";
import { DataGrid } from "@/components/ui/grid/data-grid";
import type { GridColumn } from "@/components/ui/grid/grid-column";
import { splitId } from "@/lib/domain/changes/document";
import type { Json } from "@/lib/domain/json/exact-json";
import { previewOf } from "@/lib/domain/json/preview";
import type { Cell } from "@/lib/domain/patterns/answer";
import { csvLine } from "@/lib/domain/transfer/csv-line";

export interface RowColumn<Row> {
  label: string;
  value: (row: Row) => Json | undefined;
  /** Makes the value a link to this vertex. */
  id?: (row: Row) => string;
}

export function vertexColumn<Row>(label: string, cellOf: (row: Row) => Cell): RowColumn<Row> {
  return {
    label,
    value: (row) => cellOf(row).caption ?? splitId(cellOf(row).id).key,
    id: (row) => cellOf(row).id,
  };
}

const TEXT_ORDER = new Intl.Collator("en", { numeric: true });

function compare(a: Json = null, b: Json = null): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  return Number(a === null) - Number(b === null) || TEXT_ORDER.compare(previewOf(a), previewOf(b));
}

interface RowsProps<Row> {
  rows: Row[];
  columns: RowColumn<Row>[];
}

export function DownloadButton<Row>({ rows, columns }: RowsProps<Row>): ReactNode {
  function save(): void {
    const flat = columns.flatMap((column) =>
      column.id ? [column, { label: `${column.label} id`, value: column.id }] : column,
    );
    const lines = [flat.map(({ label }) => label), ...rows.map((row) => flat.map(({ value }) => value(row)))];
    download("pattern.csv", lines.map(csvLine).join(""), "text/csv");
  }
  return (
    <Button size="sm" variant="ghost" icon={<Download />} onClick={save}>
      Download CSV
    </Button>
  );
}

/** Rows that are all here, so they are sorted here. */
export function RowGrid<Row>({ rows, columns }: RowsProps<Row>): ReactNode {
  const [sort, setSort] = useState({ place: 0, sign: 1 });
  const by = columns[sort.place] ?? columns[0]!;
  const gridColumns = columns.map(({ label, value, id }, place): GridColumn<Row> => ({
    id: `${place} ${label}`,
    label,
    width: id ? 280 : 130,
    alignEnd: rows.length > 0 && typeof value(rows[0]!) === "number",
    sorted: by === columns[place] ? (sort.sign > 0 ? "ascending" : "descending") : undefined,
    onSort: () => setSort({ place, sign: sort.place === place ? -sort.sign : 1 }),
    cell: (row) =>
      id ? (
        <DocumentLink id={id(row)}>{String(value(row))}</DocumentLink>
      ) : (
        value(row) !== undefined && <ValueText value={value(row)} />
      ),
  }));
  return (
    <DataGrid
      label="Result rows"
      rows={rows.toSorted((a, b) => sort.sign * compare(by.value(a), by.value(b)))}
      columns={gridColumns}
      rowKey={(_, index) => String(index)}
    />
  );
}
