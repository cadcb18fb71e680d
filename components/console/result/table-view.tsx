import { useMemo, useState, type ReactNode } from "react";
import { Notice } from "@/components/ui";
import { CollectionIcon } from "@/components/ui/collections/collection-icon";
import { ValueText } from "@/components/ui/documents/value-text";
import { DataGrid } from "@/components/ui/grid/data-grid";
import type { GridColumn } from "@/components/ui/grid/grid-column";
import { captionOf, endsOf, splitId } from "@/lib/domain/changes/document";
import { resultTable } from "@/lib/domain/console/result-table";
import { isJsonObject, type Json } from "@/lib/domain/json/exact-json";
import { previewOf } from "@/lib/domain/json/preview";
import { formatNumber } from "@/lib/domain/text/format";
import { RowDetails } from "./row-details";

const MAX_COLUMNS = 100;
const MEASURED_ROWS = 50;
const CHARACTER_WIDTH = 7.3;
const PADDING = 28;
/** A few columns may share this much room; among many, each gets at most `LEAST_WIDEST`. */
const ROOM = 980;
const LEAST_WIDEST = 280;

/** A whole document goes by its caption: its JSON would show little but `_key` and `_id`. */
function Cell({ value }: { value: Json | undefined }): ReactNode {
  if (!isJsonObject(value) || typeof value._id !== "string" || !value._rev) {
    return value !== undefined && <ValueText value={value} />;
  }
  const ends = endsOf(value);
  return (
    <>
      <CollectionIcon name={splitId(value._id).collection} className="mr-1.5 -mt-0.5 inline size-4" />
      {ends.length > 0 ? ends.join(" → ") : captionOf(value)}
      <span className="ml-2 text-xs text-muted">{value._id}</span>
    </>
  );
}

function gridColumns(rows: Json[]): GridColumn<Json>[] {
  const { columns, cell } = resultTable(rows);
  const widest = Math.max(LEAST_WIDEST, ROOM / columns.length);
  return columns.map((name) => {
    const values = rows.slice(0, MEASURED_ROWS).map((row) => cell(row, name) ?? null);
    const characters = Math.max(8, name.length, ...values.map((value) => previewOf(value).length));
    const present = values.filter((value) => value !== null);
    return {
      id: name,
      label: name,
      width: Math.min(widest, characters * CHARACTER_WIDTH + PADDING),
      alignEnd: present.length > 0 && present.every((value) => ["number", "bigint"].includes(typeof value)),
      cell: (row) => <Cell value={cell(row, name)} />,
    };
  });
}

export function TableView({ rows }: { rows: Json[] }): ReactNode {
  const columns = useMemo(() => gridColumns(rows), [rows]);
  const [open, setOpen] = useState<number>();
  return (
    <div className="flex min-h-0 flex-1">
      <div className="flex min-w-0 flex-1 flex-col">
        {columns.length > MAX_COLUMNS && (
          <Notice className="shrink-0 rounded-none px-4">
            These are the first {MAX_COLUMNS} of {formatNumber(columns.length)} columns. Choose a row to see
            all of it.
          </Notice>
        )}
        <DataGrid
          label="Result rows"
          rows={rows}
          columns={columns.slice(0, MAX_COLUMNS)}
          rowKey={(_, index) => String(index)}
          openKey={open?.toString()}
          onOpen={(_, index) => setOpen(index)}
        />
      </div>
      {open !== undefined && (
        <RowDetails
          title={`Row ${formatNumber(open + 1)}`}
          row={rows[open] ?? null}
          onClose={() => setOpen(undefined)}
        />
      )}
    </div>
  );
}
