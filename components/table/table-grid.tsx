import { useState, type ComponentProps, type ReactNode } from "react";
import { useEditDisabledReason } from "@/components/changes/use-submit-changes";
import { attributeLabel } from "@/components/editor/form/attribute-field";
import { Spinner } from "@/components/ui";
import type { Pages } from "@/components/ui/client";
import { DocumentLink } from "@/components/ui/documents/document-link";
import { ValueText } from "@/components/ui/documents/value-text";
import { DataGrid } from "@/components/ui/grid/data-grid";
import type { GridColumn } from "@/components/ui/grid/grid-column";
import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import { SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import { getAttribute, type Json } from "@/lib/domain/json/exact-json";
import { previewOf } from "@/lib/domain/json/preview";
import type { TableRow } from "@/lib/domain/table/table-row";
import { CellEditor } from "./cell-editor";
import type { TableAddress } from "./use-table-address";

interface TableGridProps extends Pick<ComponentProps<typeof DataGrid>, "selection"> {
  shape: CollectionShape;
  address: TableAddress;
  pages: Pages<TableRow>;
  rows: TableRow[];
  attributes: string[];
}

const CHARACTER_WIDTH = 7;
const [NARROWEST, WIDEST] = [72, 300];

function valueOf({ document, previews = {} }: TableRow, name: string): Json | undefined {
  return getAttribute(previews, name) ?? getAttribute(document, name);
}

/** Wide enough for the heading and for nine values in ten. */
function widthFor(name: string, sample: TableRow[]): number {
  const lengths = sample.map((row) => previewOf(valueOf(row, name) ?? "").length).sort((a, b) => a - b);
  const usual =
    (lengths[Math.floor(lengths.length * 0.9)] ?? 0) + (name === "_from" || name === "_to" ? 4 : 0);
  return Math.min(WIDEST, Math.max(NARROWEST, CHARACTER_WIDTH * Math.max(usual, name.length + 2) + 28));
}

function cellOf(name: string, value: Json | undefined): ReactNode {
  if (name === "_key") return <span className="font-medium">{String(value)}</span>;
  if (SYSTEM_ATTRIBUTES.includes(name)) return <DocumentLink id={String(value)} tabIndex={-1} />;
  return value === undefined ? null : <ValueText value={value} />;
}

export function TableGrid({ shape, address, pages, rows, attributes, selection }: TableGridProps): ReactNode {
  const { view, key, setView, open } = address;
  const editable = !useEditDisabledReason()(shape.name);
  // Widths come from the first rows seen, so that they hold still while scrolling.
  const [sample] = useState(rows.slice(0, 100));
  const columns = ["_key", ...attributes].map((name): GridColumn<TableRow> => {
    const sorted = view.sort === name;
    return {
      id: name,
      label: attributeLabel(name),
      width: widthFor(name, sample),
      alignEnd: shape.attributes.some((attribute) => attribute.name === name && attribute.type === "number"),
      sorted: sorted ? (view.descending ? "descending" : "ascending") : undefined,
      onSort: () =>
        setView({ sort: sorted && view.descending ? "_key" : name, descending: sorted && !view.descending }),
      cell: (row) => cellOf(name, valueOf(row, name)),
      editor:
        editable && !SYSTEM_ATTRIBUTES.includes(name)
          ? (row, close) => <CellEditor shape={shape} name={name} row={row} onClose={close} />
          : undefined,
    };
  });
  return (
    <DataGrid
      label="Documents"
      rows={rows}
      columns={columns}
      rowKey={({ document }) => document._key}
      openKey={key}
      onOpen={({ document }) => open(document._key)}
      selection={selection}
      onEndReached={pages.loadMore}
      footer={
        pages.loadMore &&
        !pages.read.error && (
          <p className="flex h-10 items-center justify-center gap-2 text-muted">
            <Spinner /> Loading more…
          </p>
        )
      }
    />
  );
}
