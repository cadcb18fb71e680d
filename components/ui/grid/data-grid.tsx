import { defaultRangeExtractor, useVirtualizer } from "@tanstack/react-virtual";
import clsx from "clsx";
import {
  useEffect,
  useEffectEvent,
  useId,
  useRef,
  useState,
  type AriaAttributes,
  type CSSProperties,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from "react";
import { CellOverlay } from "./cell-overlay";
import { GridCheckbox } from "./grid-checkbox";
import { CHECKBOX_WIDTH, columnStyle, DEFAULT_WIDTH, ROW_HEIGHT, type GridColumn } from "./grid-column";
import { GridHeader } from "./grid-header";
import { isComposing, moveCursor, type Cursor } from "./move-cursor";
import { useGridCursor, type GridCursor } from "./use-grid-cursor";
import { useSteadyScroll } from "./use-steady-scroll";

/** What makes a grid a spreadsheet: ranges, and a text box that has the focus in the grid's place. */
export interface Sheet {
  cursor: GridCursor;
  /** The text box, over the cursor's cell. Keys that it leaves alone move the cursor. */
  input: (aria: Pick<AriaAttributes, "aria-controls" | "aria-activedescendant">) => ReactNode;
  focus: () => void;
  /** Holds the cursor where it is. */
  editing: boolean;
  /** On a double click. */
  onEdit: () => void;
  onMenu: (point: { x: number; y: number }) => void;
}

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
  /** Names the order of the rows. Another one starts at the top. */
  order?: string;
  sheet?: Sheet;
}

const ROWS_AHEAD = 30;
const DOUBLE_CLICK_MS = 250;

/** A table that draws only the rows in view. Arrow keys move, Enter opens and Space selects. */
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
  order,
  sheet,
}: DataGridProps<Row>): ReactNode {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const opening = useRef<number>(undefined);
  const lastToggled = useRef(0);
  const [widths, setWidths] = useState(new Map<string, number>());
  const dragging = useRef(false);
  const keys = rows.map(rowKey);
  const ownCursor = useGridCursor(
    keys,
    columns.map((column) => column.id),
    order,
  );
  const { at: cursor, end, range, moves, moveTo, extendTo } = sheet?.cursor ?? ownCursor;
  useSteadyScroll(scroller, keys, order);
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
      [...new Set([...defaultRangeExtractor(range), cursor.row, end.row])]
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
  // Typing or moving on within that time means that the click only chose a cell.
  useEffect(() => () => clearTimeout(opening.current), [moves, sheet?.editing]);

  const widthOf = (column: GridColumn<Row>): number => widths.get(column.id) ?? column.width ?? DEFAULT_WIDTH;
  const styleOf = (column: GridColumn<Row>): CSSProperties =>
    columnStyle(widthOf(column), widths.has(column.id));
  const cellId = ({ row, column }: Cursor): string => `${id}-${row}-${column}`;
  const revealCursor = useEffectEvent(() =>
    document.getElementById(cellId(end))?.scrollIntoView({ block: "nearest", inline: "nearest" }),
  );
  useEffect(() => void (moves > 0 && revealCursor()), [moves]);
  const hasCursor = cursor.row < rows.length && cursor.column < columns.length;
  const rowsInRange = new Set(range.rows.length * range.columns.length > 1 ? range.rows : []);
  const isInRange = ({ row, column }: Cursor): boolean =>
    rowsInRange.has(row) && range.columns.includes(column);
  const allSelected = keys.every((key) => selection?.keys.has(key));

  function toggle(row: number, withShift: boolean): void {
    if (!selection) return;
    const other = withShift ? lastToggled.current : row;
    const between = new Set(keys.slice(Math.min(row, other), Math.max(row, other) + 1));
    const chosen = [...selection.keys];
    lastToggled.current = row;
    selection.onChange(
      new Set(
        selection.keys.has(keys[row]!) ? chosen.filter((key) => !between.has(key)) : [...chosen, ...between],
      ),
    );
  }

  function onMouseDown(event: MouseEvent, at: Cursor): void {
    if (sheet) event.preventDefault();
    sheet?.focus();
    if (sheet?.editing || (event.button !== 0 && isInRange(at))) return;
    if (sheet && event.shiftKey) extendTo(at);
    else moveTo(at, false);
    dragging.current = Boolean(sheet);
  }

  function onMouseEnter({ buttons }: MouseEvent, at: Cursor): void {
    if (buttons !== 1) dragging.current = false;
    else if (dragging.current) extendTo(at);
  }

  function onClick(event: MouseEvent, row: number): void {
    clearTimeout(opening.current);
    if (sheet && (sheet.editing || event.shiftKey)) return;
    if (event.detail > 1 || (event.target as Element).closest("a")) return;
    const open = (): void => onOpen?.(rows[row]!, row);
    // An inspector that opened at once could cover the cell before a second click.
    if (sheet && openKey === undefined) opening.current = window.setTimeout(open, DOUBLE_CLICK_MS);
    else open();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey, target } = event;
    const isOwn = target === scroller.current || (target as Element).getAttribute("aria-controls") === id;
    if (!isOwn || event.defaultPrevented || sheet?.editing || isComposing(event) || rows.length === 0) return;
    const last = { row: rows.length - 1, column: columns.length - 1 };
    const withControl = event.ctrlKey || event.metaKey;
    const extending = sheet && shiftKey;
    const next = !event.altKey && moveCursor(extending ? end : cursor, last, key, withControl);
    const beside = cursor.column + (shiftKey ? -1 : 1);
    if (next) (extending ? extendTo : moveTo)(next);
    else if (!hasCursor) return;
    else if (key === "Enter") onOpen?.(rows[cursor.row]!, cursor.row);
    else if (key === " ") toggle(cursor.row, shiftKey);
    // At either end of a row, Tab leaves the grid.
    else if (sheet && key === "Tab" && columns[beside]) moveTo({ ...cursor, column: beside });
    else if (sheet && key === "a" && withControl) extendTo(last, { row: 0, column: 0 });
    else if (key === "Escape" && rowsInRange.size > 0) moveTo(cursor);
    else return;
    event.preventDefault();
  }

  const width = columns.reduce((sum, column) => sum + widthOf(column), selection ? CHECKBOX_WIDTH : 0);
  const active = hasCursor ? cellId(cursor) : undefined;
  const grid = (
    <div
      ref={scroller}
      id={id}
      role="grid"
      tabIndex={sheet ? -1 : 0}
      aria-label={label}
      aria-rowcount={onEndReached ? -1 : rows.length + 1}
      aria-multiselectable={selection && true}
      aria-activedescendant={active}
      onFocus={({ target, currentTarget }) => target === currentTarget && sheet?.focus()}
      className="isolate min-h-0 flex-1 scroll-pt-8 scroll-pl-9 overflow-auto bg-surface outline-none [overflow-anchor:none]"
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
                  aria-selected={isInRange({ row, column }) || undefined}
                  onMouseDown={(event) => onMouseDown(event, { row, column })}
                  onMouseEnter={(event) => onMouseEnter(event, { row, column })}
                  onClick={(event) => onClick(event, row)}
                  onDoubleClick={sheet?.onEdit}
                  onContextMenu={(event) => {
                    if (!sheet || sheet.editing || (event.target as Element).closest("a")) return;
                    event.preventDefault();
                    sheet.onMenu({ x: event.clientX, y: event.clientY });
                  }}
                  className={clsx(
                    "shrink-0 truncate border-r border-line/60 px-2.5 leading-[31px] aria-selected:bg-accent/15",
                    definition.cellClassName?.(rows[row]!),
                    definition.alignEnd && "text-right",
                    row === cursor.row &&
                      column === cursor.column &&
                      "-outline-offset-2 outline-accent-ink group-focus-within/grid:outline-2",
                  )}
                >
                  {definition.cell(rows[row]!)}
                </div>
              ))}
            </div>
          );
        })}
      </div>
      {footer && <div className="sticky left-0">{footer}</div>}
    </div>
  );
  return (
    <div
      onKeyDown={onKeyDown}
      className="group/grid relative flex min-h-0 min-w-0 flex-1 flex-col overflow-clip"
    >
      {grid}
      {sheet && (
        <CellOverlay gridId={id} cellId={cellId(cursor)}>
          {sheet.input({ "aria-controls": id, "aria-activedescendant": sheet.editing ? undefined : active })}
        </CellOverlay>
      )}
    </div>
  );
}
