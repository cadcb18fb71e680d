import { useEffect, useMemo, useState, type ComponentProps, type ReactNode } from "react";
import { usePendingChanges } from "@/components/changes/use-pending-changes";
import { attributeLabel } from "@/components/editor/form/attribute-field";
import { Badge, Spinner } from "@/components/ui";
import { SpacedText } from "@/components/ui/documents/spaced-text";
import { shownLength, ValueText } from "@/components/ui/documents/value-text";
import { DataGrid } from "@/components/ui/grid/data-grid";
import type { GridColumn } from "@/components/ui/grid/grid-column";
import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import { endsOf } from "@/lib/domain/changes/document";
import { overtakenAttributes, pendingOf } from "@/lib/domain/proposals/pending";
import { placeInOrder, toggledOrder } from "@/lib/domain/table/table-order";
import { isCutShort, PAGE_SIZE, shownValue, type TableRow } from "@/lib/domain/table/table-row";
import { FailedSaves } from "./cells/failed-saves";
import { isSaveOf, useCellSaves } from "./cells/use-cell-saves";
import { useSheet } from "./cells/use-sheet";
import { EndCell } from "./end-cell";
import type { TableAddress } from "./use-table-address";
import type { TableRows } from "./use-table-rows";

/** The cursor's column, and the keys of the selected cells' rows. */
export interface TablePlace {
  attribute?: string;
  keys: string[];
}

interface TableGridProps extends Pick<ComponentProps<typeof DataGrid>, "selection"> {
  shape: CollectionShape;
  address: TableAddress;
  table: TableRows;
  attributes: string[];
  /** Told while a cell is typed in or unsaved, when the grid must stay even if its last row goes. */
  onHold: (held: boolean) => void;
  onPlace: (place: TablePlace) => void;
}

const CHARACTER_WIDTH = 7;
const [NARROWEST, WIDEST, END_WIDTH] = [72, 300, 220];
const PENDING = {
  added: { word: "New", tone: "success", cell: "bg-success-soft" },
  changed: { word: "Changed", tone: "accent", cell: "bg-accent-soft font-medium text-accent-ink" },
  removed: { word: "Deleted", tone: "danger", cell: "bg-danger-soft text-muted line-through" },
} as const;

const isEnd = (name: string): boolean => name === "_from" || name === "_to";

/** Wide enough for the heading and for nine values in ten. */
function widthFor(name: string, sample: TableRow[]): number {
  if (isEnd(name)) return END_WIDTH;
  const lengths = sample.map((row) => shownLength(shownValue(row, name) ?? "")).sort((a, b) => a - b);
  const usual = lengths[Math.floor(lengths.length * 0.9)] ?? 0;
  return Math.min(WIDEST, Math.max(NARROWEST, CHARACTER_WIDTH * Math.max(usual, name.length + 2) + 28));
}

/** By an edge's key, the ends of its page. */
function endsByPage(rows: TableRow[]): Map<string, string[]> {
  const pages = new Map<string, string[]>();
  for (let start = 0; start < rows.length; start += PAGE_SIZE) {
    const page = rows.slice(start, start + PAGE_SIZE);
    const ends = [...new Set(page.flatMap(({ document }) => endsOf(document)))];
    if (ends.length > 0) for (const { document } of page) pages.set(document._key, ends);
  }
  return pages;
}

export function TableGrid({
  shape,
  address,
  table,
  attributes,
  selection,
  onHold,
  onPlace,
}: TableGridProps): ReactNode {
  const { view, key, setView, open } = address;
  const { pages, order, readFurther } = table;
  const pending = usePendingChanges();
  const saves = useCellSaves(shape.name);
  const rows = (table.rows ?? []).map(saves.shown);
  const names = ["_key", ...attributes];
  const { sheet, layers } = useSheet({ shape, rows, names, order, saves, readFurther });
  const { at, range } = sheet.cursor;
  useEffect(() =>
    onPlace({ attribute: names[at.column], keys: range.rows.map((row) => rows[row]!.document._key) }),
  );
  const held = sheet.editing || saves.failed.length > 0;
  useEffect(() => onHold(held), [held, onHold]);
  // Widths come from the first rows seen, so that they hold still while scrolling.
  const [sample] = useState(rows.slice(0, PAGE_SIZE));
  const ends = useMemo(() => endsByPage(table.rows ?? []), [table.rows]);
  const hasPending = rows.some(({ document }) => pendingOf(pending, document));
  const overtaken = new Map(
    (pages.read.data ?? []).flatMap((row) => {
      const own = pending.get(row.document._id);
      // A long value is not loaded, so it cannot be compared.
      return own
        ? [[own.id, overtakenAttributes(row.document, own).filter((name) => !isCutShort(row, name))]]
        : [];
    }),
  );

  function cellOf(row: TableRow, name: string): ReactNode {
    const { _key } = row.document;
    const failed = saves.failed.find((one) => isSaveOf(one, row, name));
    const value = failed ? failed.value : shownValue(row, name);
    const own = pendingOf(pending, row.document);
    const conflict = overtaken.get(row.document._id)?.join(", ");
    if (name === "_key")
      return (
        <span
          className="flex items-center justify-between gap-2 font-medium"
          title={
            own &&
            `${conflict ? `Someone has changed ${conflict} since. Resolve it` : PENDING[own.kind].word} in your proposal “${own.proposal.title}”`
          }
        >
          <span className="truncate">{_key}</span>
          {own && (
            <Badge tone={conflict ? "warning" : PENDING[own.kind].tone}>
              {conflict ? "Conflict" : "Proposed"}
            </Badge>
          )}
        </span>
      );
    if (isEnd(name)) return <EndCell id={String(value)} among={ends.get(_key) ?? []} />;
    if (value === undefined) return null;
    return isCutShort(row, name) && !failed ? (
      <SpacedText text={String(value)} />
    ) : (
      <ValueText value={value} />
    );
  }

  function markOf(row: TableRow, name: string): string | false | undefined {
    if (saves.failed.some((one) => isSaveOf(one, row, name))) return "bg-danger-soft text-danger-ink";
    if (overtaken.get(row.document._id)?.includes(name))
      return "bg-warning-soft font-medium text-warning-ink";
    const own = pendingOf(pending, row.document);
    return (
      own &&
      (own.kind !== "changed" || own.edits.some(({ path }) => path[0] === name)) &&
      PENDING[own.kind].cell
    );
  }

  const columns = names.map((name): GridColumn<TableRow> => {
    const place = placeInOrder(view, name);
    return {
      id: name,
      label: attributeLabel(name),
      hint: "Click to sort, Shift-click to sort by several columns",
      width: widthFor(name, sample) + (name === "_key" && hasPending ? 76 : 0),
      alignEnd: shape.attributes.some((attribute) => attribute.name === name && attribute.type === "number"),
      sorted: place && (place.descending ? "descending" : "ascending"),
      sortRank: place?.rank,
      onSort: (adding) => setView(toggledOrder(view, name, adding)),
      cell: (row) => cellOf(row, name),
      cellClassName: (row) => markOf(row, name),
    };
  });
  return (
    <>
      <DataGrid
        label="Documents"
        rows={rows}
        columns={columns}
        rowKey={({ document }) => document._key}
        openKey={key}
        onOpen={({ document }) => open(document._key)}
        selection={selection}
        order={order}
        sheet={sheet}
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
      <FailedSaves {...saves} />
      {layers}
    </>
  );
}
