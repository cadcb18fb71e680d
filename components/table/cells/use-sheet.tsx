import { ArrowDownToLine, Copy, Eraser, PencilLine } from "lucide-react";
import { useRef, useState, type ClipboardEvent, type KeyboardEvent, type ReactNode } from "react";
import { useEditDisabledReason } from "@/components/changes/use-submit-changes";
import { MenuAt, MenuItem, toast } from "@/components/ui";
import type { Sheet } from "@/components/ui/grid/data-grid";
import { useGridCursor } from "@/components/ui/grid/use-grid-cursor";
import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import { formTemplate } from "@/lib/domain/editor/form-template";
import { columnType, fixedReason } from "@/lib/domain/table/cell-value";
import { readClipboardText } from "@/lib/domain/table/clipboard";
import type { TableRow } from "@/lib/domain/table/table-row";
import { BlockDialog } from "./block-dialog";
import { CellInput, type Direction } from "./cell-input";
import { useCellDraft } from "./use-cell-draft";
import type { CellSaves } from "./use-cell-saves";
import { useRangeActions } from "./use-range-actions";

interface SheetInput {
  shape: CollectionShape;
  rows: TableRow[];
  names: string[];
  order: string;
  saves: CellSaves;
  readFurther: (count: number) => Promise<TableRow[]>;
}

/** The table's spreadsheet habits: typing, moving on, and the range's keys and menu. `layers` are its dialogs and menu. */
export function useSheet({ order, ...input }: SheetInput): { sheet: Sheet; layers: ReactNode } {
  const { shape, rows, names, saves } = input;
  const cursor = useGridCursor(
    rows.map(({ document }) => document._key),
    names,
    order,
  );
  const { at, range } = cursor;
  const [row, name] = [rows[at.row], names[at.column]];
  const disabledReason = useEditDisabledReason()(shape.name);
  const editing = useCellDraft(shape, row && name !== undefined ? { row, name } : undefined, saves);
  const actions = useRangeActions({ ...input, range, disabledReason });
  const box = useRef<HTMLTextAreaElement>(null);
  /** The column in which a run of Tabs began, to which Enter returns. */
  const run = useRef<{ key?: string; column: number }>(undefined);
  const [menu, setMenu] = useState<{ x: number; y: number }>();
  const fixed = disabledReason || fixedReason(shape, name ?? "");
  const focus = (): void => box.current?.focus({ preventScroll: true });

  function edit(typed?: string): void {
    if (fixed) return void toast(fixed, { id: "fixed cell" });
    if (editing.draft || name === undefined) return;
    cursor.moveTo(at);
    editing.begin(
      columnType(
        shape,
        name,
        rows.map(({ document }) => document),
      ),
      typed,
    );
  }

  function moveOn(direction: Direction): void {
    const key = editing.draft?.row.document._key;
    const began =
      run.current && run.current.key === key ? Math.min(run.current.column, at.column) : at.column;
    const first = names.findIndex((one) => !fixedReason(shape, one));
    // If the edited row has gone, the next one has taken its place already.
    const below = Math.max(0, Math.min(at.row + Number(row?.document._key === key), rows.length - 1));
    const wraps = at.column === names.length - 1 && below > at.row;
    run.current = direction === "right" ? { key, column: began } : undefined;
    cursor.moveTo(
      {
        up: { ...at, row: Math.max(0, at.row - 1) },
        down: { row: below, column: began },
        left: { ...at, column: Math.max(0, at.column - 1) },
        right: wraps
          ? { row: below, column: first }
          : { ...at, column: Math.min(at.column + 1, names.length - 1) },
      }[direction],
    );
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey } = event;
    if (key === "F2") edit();
    else if (key === "Delete" || key === "Backspace") actions.clear();
    else if (key.toLowerCase() === "d" && (ctrlKey || metaKey)) actions.fillDown();
    else if (key.toLowerCase() === "z" && (ctrlKey || metaKey) && !event.shiftKey && !event.repeat)
      saves.undo();
    // The text box's own undo would bring back what was typed into another cell.
    else if (!(/^[yz]$/i.test(key) && (ctrlKey || metaKey))) return;
    event.preventDefault();
  }

  /** A block is one even in a cell that has just been opened. Lines alone may be a text's own. */
  function onPaste(event: ClipboardEvent): void {
    const { draft } = editing;
    if (!draft) return actions.paste(event);
    const [first = [], ...others] = readClipboardText(event.clipboardData.getData("text/plain"));
    const holdsLines = draft.field.type !== "number" && draft.field.type !== "boolean";
    if (draft.dirty || ((first.length === 1 || first[0] === "") && (others.length === 0 || holdsLines)))
      return;
    editing.cancel();
    actions.paste(event);
  }

  const isOpen = Boolean(editing.draft);
  const sheet: Sheet = {
    cursor,
    focus,
    editing: isOpen,
    onEdit: () => edit(),
    onMenu: setMenu,
    input: (aria) => (
      <CellInput
        {...aria}
        ref={box}
        editing={editing}
        choices={formTemplate(shape, false).find((field) => field.name === editing.draft?.name)?.choices}
        onType={edit}
        onMoveOn={moveOn}
        onKeyDown={onKeyDown}
        onCopy={isOpen ? undefined : actions.copy}
        onPaste={onPaste}
      />
    ),
  };

  function closeMenu(): void {
    setMenu(undefined);
    focus();
  }

  const layers = (
    <>
      {menu && (
        <MenuAt label="Cells" point={menu} onClose={closeMenu}>
          <MenuItem icon={<PencilLine />} shortcut="F2" disabledReason={fixed} onSelect={edit}>
            Edit
          </MenuItem>
          <MenuItem icon={<Copy />} shortcut="Ctrl-C" onSelect={actions.copy}>
            Copy
          </MenuItem>
          <MenuItem
            icon={<ArrowDownToLine />}
            shortcut="Ctrl-D"
            disabledReason={disabledReason}
            onSelect={actions.fillDown}
          >
            Fill down
          </MenuItem>
          <MenuItem
            icon={<Eraser />}
            shortcut="Delete"
            disabledReason={disabledReason}
            onSelect={actions.clear}
          >
            Clear
          </MenuItem>
        </MenuAt>
      )}
      {actions.blocks.map((block) => (
        <BlockDialog key={block.id} shape={shape} block={block} onClose={() => actions.close(block)} />
      ))}
    </>
  );
  return { sheet, layers };
}
