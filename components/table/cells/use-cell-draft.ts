import { useState } from "react";
import { useUnsavedDraft } from "@/components/editor/form/use-unsaved-draft";
import { toastFailure, useUnsavedGuard } from "@/components/ui";
import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import { applyEdits, valueAt } from "@/lib/domain/changes/edits";
import { fieldValueOf, type FieldType, type FieldValue } from "@/lib/domain/changes/field-value";
import { draftOf, withField } from "@/lib/domain/editor/document-draft";
import { refusalsOf } from "@/lib/domain/editor/draft-problems";
import type { Json } from "@/lib/domain/json/exact-json";
import { readTypedCell, typeOfValue } from "@/lib/domain/table/cell-value";
import { isCutShort, type TableRow } from "@/lib/domain/table/table-row";
import { ownDecimalSign } from "./decimal-sign";
import { isSaveOf, type CellSaves } from "./use-cell-saves";
import { useWholeDocuments } from "./use-whole-documents";

export interface Cell {
  row: TableRow;
  name: string;
}

interface CellDraft extends Cell {
  field: FieldValue;
  /** It began with a letter, which replaces the value, rather than with the value itself. */
  replaces: boolean;
  dirty: boolean;
  /** A long value is on its way; what is typed meanwhile goes after it. */
  loading?: boolean;
  problem?: string;
}

export interface CellEditing {
  draft: CellDraft | undefined;
  /** Opens the cursor's cell: with `typed` in place of its value, or else with that value. */
  begin: (usual: FieldType, typed?: string) => void;
  change: (field: FieldValue) => void;
  /** Saves and closes, or shows why it cannot and returns false. */
  commit: (field?: FieldValue) => boolean;
  cancel: () => void;
}

function fieldOf(value: Json | undefined, usual: FieldType): FieldValue {
  return value === undefined || value === null
    ? { type: usual, text: "" }
    : { ...fieldValueOf(value), type: typeOfValue(value)! };
}

/** What is being typed into a cell. It holds the row as it was when the typing began, whatever reloads meanwhile. */
export function useCellDraft(
  shape: CollectionShape,
  cursor: Cell | undefined,
  saves: CellSaves,
): CellEditing {
  const [draft, setDraft] = useState<CellDraft>();
  const cell = draft ?? cursor;
  const [kept, keep] = useUnsavedDraft(`cell ${cell?.row.document._id} ${cell?.name}`);
  const readWhole = useWholeDocuments();
  useUnsavedGuard(Boolean(draft?.dirty), cancel);

  function cancel(): void {
    keep(null);
    setDraft(undefined);
  }

  function update(next: CellDraft, field: FieldValue): void {
    const base = next.row.document;
    setDraft({ ...next, field, dirty: true, problem: undefined });
    keep({
      collection: shape.name,
      base,
      draft: withField(draftOf(base), { ...field, name: next.name, present: true }),
    });
  }

  async function load({ row, name }: Cell, usual: FieldType): Promise<void> {
    const document = (await readWhole([row]))[0]!;
    const { type, text } = fieldOf(valueAt(document, [name]), usual);
    setDraft((now) =>
      now?.loading && now.row === row
        ? { ...now, row: { document }, field: { type, text: text + now.field.text }, loading: false }
        : now,
    );
  }

  function begin(usual: FieldType, typed?: string): void {
    if (!cursor || draft) return;
    const { row, name } = cursor;
    const field = fieldOf(valueAt(row.document, [name]), usual);
    const opened = { ...cursor, field, replaces: typed !== undefined, dirty: false };
    const failed = saves.failed.find((one) => isSaveOf(one, row, name));
    const unsaved = kept?.draft.fields.find((one) => one.name === name);
    if (typed !== undefined) update(opened, { ...field, text: typed });
    else if (failed) update(opened, fieldOf(failed.value, usual));
    // Typed before the page was reloaded. It goes on from the version that it began on.
    else if (unsaved && kept?.base && unsaved.text !== field.text)
      update({ ...opened, row: { ...row, document: kept.base } }, unsaved);
    else if (!isCutShort(row, name)) setDraft(opened);
    else {
      setDraft({ ...opened, loading: true });
      load(cursor, usual).catch(toastFailure);
    }
  }

  function commit(chosen?: FieldValue): boolean {
    if (!draft) return true;
    if (!draft.dirty && !chosen) return (cancel(), true);
    const { row, name, loading } = draft;
    const field = chosen ?? draft.field;
    const isText = field.type === "text" || field.type === "long-text";
    const hasValue = isCutShort(row, name) || typeOfValue(valueAt(row.document, [name]));
    if (field.text === "" && field.type !== "null" && !hasValue) return (cancel(), true);
    const isEmpty = !isText && field.type !== "null" && field.text.trim() === "";
    const { value, problem: unreadable } = isEmpty ? {} : readTypedCell(field, ownDecimalSign());
    const after = applyEdits(row.document, [{ path: [name], to: value }]);
    const problem = loading
      ? "The rest of this value has not loaded yet."
      : (unreadable ?? refusalsOf(shape, row.document, after).find((one) => one.field === name)?.message);
    if (problem) setDraft({ ...draft, problem });
    else {
      saves.save({ row, name, value, onEnded: () => keep(null) });
      setDraft(undefined);
    }
    return !problem;
  }

  return { draft, begin, change: (field) => draft && update(draft, field), commit, cancel };
}
