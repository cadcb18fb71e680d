"use client";
import { type ComponentProps, type ReactNode, useState } from "react";
import { attributeLabel } from "@/components/documents/attribute-field";
import { DocumentLink } from "@/components/documents/document-link";
import type { Pages } from "@/components/documents/use-pages";
import { useEditBlock } from "@/components/documents/use-submit-changes";
import { ValueText } from "@/components/documents/value-text";
import { DataGrid } from "@/components/grid/data-grid";
import type { GridColumn } from "@/components/grid/grid-column";
import { Spinner } from "@/components/ui/spinner";
import { getAttribute, type Json } from "@/lib/arango/exact-json";
import type { CollectionShape } from "@/lib/documents/collection-shape";
import { SYSTEM_ATTRIBUTES } from "@/lib/documents/document";
import { previewOf } from "@/lib/documents/field-value";
import type { Row } from "@/lib/table/read-page";
import { CellEditor } from "./cell-editor";
import type { TableAddress } from "./use-table-address";

interface TableGridProps extends Pick<ComponentProps<typeof DataGrid>, "selection"> {
  shape: CollectionShape;
  address: TableAddress;
  pages: Pages<Row>;
  rows: Row[];
  attributes: string[];
}

const CHARACTER_WIDTH = 7;
const [NARROWEST, WIDEST] = [72, 300];

function valueOf({ document, previews = {} }: Row, name: string): Json | undefined {
  return getAttribute(previews, name) ?? getAttribute(document, name);
}

/** Wide enough for the heading and for nine values in ten. */
function widthFor(name: string, sample: Row[]): number {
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
  const editable = !useEditBlock()(shape.name);
  // Widths come from the first rows seen, so that they hold still while scrolling.
  const [sample] = useState(rows.slice(0, 100));
  const columns = ["_key", ...attributes].map((name): GridColumn<Row> => {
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
