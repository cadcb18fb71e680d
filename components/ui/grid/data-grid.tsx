import { defaultRangeExtractor, useVirtualizer } from "@tanstack/react-virtual";
import clsx from "clsx";
import {
  useEffect,
  useEffectEvent,
  useId,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from "react";
import { GridCheckbox } from "./grid-checkbox";
import { CHECKBOX_WIDTH, columnStyle, DEFAULT_WIDTH, ROW_HEIGHT, type GridColumn } from "./grid-column";
import { GridHeader } from "./grid-header";
import { moveCursor, type Cursor } from "./move-cursor";

interface DataGridProps<Row> {
  label: string;
  rows: Row[];
  columns: GridColumn<Row>[];
  rowKey: (row: Row, index: number) => string;
  /** The row that is open elsewhere. It is marked, and scrolled into view. */
  openKey?: string;
  /** On a click or Enter. */
  onOpen?: (row: Row, index: number) => void;
  /** Adds a column of checkboxes. */
  selection?: { keys: ReadonlySet<string>; onChange: (keys: Set<string>) => void };
  /** Called when the last rows come into view, and again whenever `rows` changes while they are. */
  onEndReached?: () => void;
  /** Shown under the last row. */
  footer?: ReactNode;
}

const ROWS_AHEAD = 30;
const DOUBLE_CLICK_MS = 250;

/** A table that draws only the rows in view. Arrow keys move, Enter opens, Space selects and F2 edits. */
export function DataGrid<Row>({
  label,
  rows,
  columns,
  rowKey,
  openKey,
  onOpen,
  selection,
  onEndReached,
  footer,
}: DataGridProps<Row>): ReactNode {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const opening = useRef<number>(undefined);
  const lastToggled = useRef(0);
  const [widths, setWidths] = useState(new Map<string, number>());
  const [cursor, setCursor] = useState<Cursor>({ row: 0, column: 0 });
  const [editing, setEditing] = useState<{ row: Row; column: GridColumn<Row>; place: CSSProperties }>();
  const keys = rows.map(rowKey);
  // eslint-disable-next-line react-hooks/incompatible-library -- Nothing that it returns is memoised.
  const virtual = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    overscan: 8,
    // The cursor's row stays, as screen readers are pointed at it.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), cursor.row])]
        .filter((row) => row < rows.length)
        .sort((a, b) => a - b),
  });
  const items = virtual.getVirtualItems();
  const nearEnd = (virtual.range?.endIndex ?? 0) >= rows.length - ROWS_AHEAD;
  const reachEnd = useEffectEvent(() => onEndReached?.());
  useEffect(() => void (nearEnd && reachEnd()), [nearEnd, rows]);
  const reveal = useEffectEvent((key: string) => {
    const row = keys.indexOf(key);
    const { startIndex = 0, endIndex = 0 } = virtual.range ?? {};
    if (row >= 0 && (row < startIndex || row > endIndex)) virtual.scrollToIndex(row, { align: "center" });
  });
  useEffect(() => void (openKey !== undefined && reveal(openKey)), [openKey]);
  useEffect(() => () => clearTimeout(opening.current), []);

  const widthOf = (column: GridColumn<Row>): number => widths.get(column.id) ?? column.width ?? DEFAULT_WIDTH;
  const styleOf = (column: GridColumn<Row>): CSSProperties =>
    columnStyle(widthOf(column), widths.has(column.id));
  const cellId = ({ row, column }: Cursor): string => `${id}-${row}-${column}`;
  const allSelected = keys.every((key) => selection?.keys.has(key));

  function toggle(row: number, withShift: boolean): void {
    if (!selection) return;
    const other = withShift ? lastToggled.current : row;
    const range = new Set(keys.slice(Math.min(row, other), Math.max(row, other) + 1));
    const chosen = [...selection.keys];
    lastToggled.current = row;
    selection.onChange(
      new Set(
        selection.keys.has(keys[row]!) ? chosen.filter((key) => !range.has(key)) : [...chosen, ...range],
      ),
    );
  }

  function edit({ row, column }: Cursor): void {
    clearTimeout(opening.current);
    const cell = document.getElementById(cellId({ row, column }));
    if (!cell || !columns[column]?.editor || editing) return;
    const place = { left: cell.offsetLeft, top: (row + 1) * ROW_HEIGHT, width: cell.offsetWidth };
    setEditing({ row: rows[row]!, column: columns[column], place });
  }

  function onClick(event: MouseEvent, at: Cursor): void {
    if (editing || event.detail > 1) return;
    setCursor(at);
    if ((event.target as Element).closest("a")) return;
    const open = (): void => onOpen?.(rows[at.row]!, at.row);
    // An inspector that opened at once could cover the cell before a second click.
    if (columns[at.column]?.editor && openKey === undefined)
      opening.current = window.setTimeout(open, DOUBLE_CLICK_MS);
    else open();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || rows.length === 0) return;
    const last = { row: rows.length - 1, column: columns.length - 1 };
    const next = moveCursor(cursor, last, event.key, event.ctrlKey || event.metaKey);
    if (next) {
      setCursor(next);
      virtual.scrollToIndex(next.row);
      if (next.row === cursor.row)
        document.getElementById(cellId(next))?.scrollIntoView({ block: "nearest", inline: "nearest" });
    } else if (cursor.row > last.row) return;
    else if (event.key === "Enter") onOpen?.(rows[cursor.row]!, cursor.row);
    else if (event.key === " ") toggle(cursor.row, event.shiftKey);
    else if (event.key === "F2") edit(cursor);
    else return;
    event.preventDefault();
  }

  function closeEditor(): void {
    setEditing(undefined);
    scroller.current?.focus({ preventScroll: true });
  }

  const width = columns.reduce((sum, column) => sum + widthOf(column), selection ? CHECKBOX_WIDTH : 0);
  return (
    <div
      ref={scroller}
      role="grid"
      tabIndex={0}
      aria-label={label}
      aria-rowcount={onEndReached ? -1 : rows.length + 1}
      aria-multiselectable={selection && true}
      aria-activedescendant={cursor.row < rows.length && columns[cursor.column] ? cellId(cursor) : undefined}
      onKeyDown={onKeyDown}
      className="group isolate min-h-0 flex-1 scroll-pl-9 overflow-auto bg-surface outline-none"
    >
      <div style={{ width, height: virtual.getTotalSize() }} className="relative min-w-full">
        <div
          role="row"
          aria-rowindex={1}
          className="sticky top-0 z-20 flex h-8 border-b bg-frame text-xs font-medium text-muted"
        >
          {selection && (
            <GridCheckbox
              role="columnheader"
              aria-label="Select all rows"
              checked={selection.keys.size > 0 && (allSelected || "mixed")}
              onToggle={() => selection.onChange(new Set(allSelected ? [] : keys))}
            />
          )}
          {columns.map((column) => (
            <GridHeader
              key={column.id}
              column={column}
              style={styleOf(column)}
              onResize={(next) => setWidths(new Map(widths).set(column.id, next))}
            />
          ))}
        </div>
        {items.map(({ index: row, start }) => {
          const key = keys[row]!;
          const selected = Boolean(selection?.keys.has(key));
          return (
            <div
              key={key}
              role="row"
              aria-rowindex={row + 2}
              aria-selected={selection ? selected : key === openKey}
              style={{ top: start }}
              className={clsx(
                "absolute inset-x-0 flex h-8 border-b",
                selected || key === openKey ? "bg-accent-soft" : "bg-surface hover:bg-frame",
                onOpen && "cursor-default",
              )}
            >
              {selection && (
                <GridCheckbox
                  role="gridcell"
                  aria-label={`Select ${key}`}
                  tabIndex={-1}
                  checked={selected}
                  onToggle={(withShift) => toggle(row, withShift)}
                />
              )}
              {columns.map((definition, column) => (
                <div
                  key={definition.id}
                  id={cellId({ row, column })}
                  role="gridcell"
                  style={styleOf(definition)}
                  onClick={(event) => onClick(event, { row, column })}
                  onDoubleClick={() => edit({ row, column })}
                  className={clsx(
                    "shrink-0 truncate border-r border-line/60 px-2.5 leading-[31px]",
                    definition.alignEnd && "text-right",
                    row === cursor.row &&
                      column === cursor.column &&
                      "-outline-offset-2 outline-accent-ink group-focus:outline-2",
                  )}
                >
                  {definition.cell(rows[row]!)}
                </div>
              ))}
            </div>
          );
        })}
        {/* Outside its row, so that what is typed outlives a reload that moves or drops the row. */}
        {editing && (
          <div className="absolute" style={editing.place}>
            {editing.column.editor?.(editing.row, closeEditor)}
          </div>
        )}
      </div>
      {footer && <div className="sticky left-0">{footer}</div>}
    </div>
  );
}
