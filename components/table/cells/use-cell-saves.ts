import { useEffect, useLayoutEffect, useRef, useState } from "react";
import { useUndoLastSave } from "@/components/changes/use-submit-changes";
import { useSaveDocument } from "@/components/editor/form/use-save-document";
import { toastFailure } from "@/components/ui";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { applyEdits, sameValue, valueAt } from "@/lib/domain/changes/edits";
import type { Json } from "@/lib/domain/json/exact-json";
import { rowOf, withEdits, type TableRow } from "@/lib/domain/table/table-row";
import { useWholeDocuments } from "./use-whole-documents";

export interface CellSave {
  /** As the user saw it. */
  row: TableRow;
  name: string;
  /** Undefined removes the attribute. */
  value: Json | undefined;
  /** Called once it is saved or given up. */
  onEnded?: () => void;
  error?: unknown;
}

export interface CellSaves {
  save: (cell: CellSave) => void;
  /** Undoes the last save, once those that wait are done. */
  undo: () => void;
  failed: CellSave[];
  discard: (cell: CellSave) => void;
  /** The row with what has been typed into it, before the database has answered and the table has reloaded. */
  shown: (row: TableRow) => TableRow;
}

export function isSaveOf({ row, name }: CellSave, { document }: TableRow, column: string): boolean {
  return row.document._id === document._id && name === column;
}

/** Saves cells one after another, so that typing never waits. A cell that fails is kept until the user decides. */
export function useCellSaves(collection: string): CellSaves {
  const [open, setOpen] = useState<CellSave[]>([]);
  /** By a document's id and revision, what a save here made of it. */
  const [successors] = useState(new Map<string, StoredDocument>());
  const queue = useRef(Promise.resolve());
  const readWhole = useWholeDocuments();
  const undoLastSave = useUndoLastSave(collection);
  const saveDocument = useSaveDocument();
  // A save that waits must see the proposal that an earlier one has started.
  const latest = useRef(saveDocument);
  useLayoutEffect(() => void (latest.current = saveDocument));

  const isShown = useRef(true);
  useEffect(() => {
    isShown.current = true;
    return () => void (isShown.current = false);
  }, []);

  function newest(document: StoredDocument): StoredDocument {
    const next = successors.get(`${document._id} ${document._rev}`);
    return next ? newest(next) : document;
  }

  async function write({ row, name, value }: CellSave): Promise<void> {
    const seen = (await readWhole([row]))[0]!;
    const since = newest(seen);
    // One's own earlier saves are no news, but someone else's value that came back with them is.
    const base = sameValue(valueAt(since, [name]), valueAt(seen, [name])) ? since : seen;
    const saved = await latest.current(collection, applyEdits(base, [{ path: [name], to: value }]), base);
    if (saved && ![base._rev, since._rev].includes(saved._rev))
      successors.set(`${since._id} ${since._rev}`, saved);
  }

  function discard(cell: CellSave): void {
    cell.onEnded?.();
    setOpen((all) => all.filter((one) => one !== cell));
  }

  return {
    save(wanted) {
      const cell = { ...wanted, error: undefined };
      setOpen((all) => [...all.filter((one) => !one.error || !isSaveOf(one, cell.row, cell.name)), cell]);
      queue.current = queue.current
        .then(() => write(cell))
        .then(
          () => discard(cell),
          (error: unknown) =>
            isShown.current
              ? setOpen((all) => all.map((one) => (one === cell ? { ...cell, error } : one)))
              : toastFailure(error),
        );
    },
    undo: () => void (queue.current = queue.current.then(undoLastSave)),
    failed: open.filter(({ error }) => error),
    discard,
    shown(row) {
      const saved = successors.size > 0 ? newest(row.document) : row.document;
      const edits = open.flatMap((cell) =>
        !cell.error && cell.row.document._id === saved._id ? { path: [cell.name], to: cell.value } : [],
      );
      const current = saved === row.document ? row : rowOf(saved);
      return edits.length > 0 ? withEdits(current, edits) : current;
    },
  };
}
