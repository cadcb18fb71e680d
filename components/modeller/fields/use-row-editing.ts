import { useState, type ComponentProps, type FocusEvent, type KeyboardEvent } from "react";
import { flushSync } from "react-dom";
import type { IndexedRule } from "@/lib/domain/model/indexed-fields/field-indexes";
import {
  fieldNameProblem,
  rowValuesAt,
  withoutRow,
  withRow,
  type FieldPlace,
  type RowValues,
} from "@/lib/domain/model/indexed-fields/field-row";
import { focusRow, rowId } from "./row-focus";

export interface RowProps {
  fields: IndexedRule;
  place: FieldPlace;
  readOnly: boolean;
  onChange: (fields: IndexedRule) => void;
  /** Opens the field's dialog. */
  onOpen: (place: FieldPlace) => void;
}

interface RowEditing {
  values: RowValues;
  problem: string | undefined;
  /** Holds a change back until Enter or until its control is left, so that it is one step to undo. */
  hold: (change: Partial<RowValues>) => void;
  /** Changes a field at once. A new one is added only with Enter, or when its row is left. */
  set: (change: Partial<RowValues>) => void;
  open: () => void;
  remove: (row: Element) => void;
  handlers: Pick<ComponentProps<"div">, "onBlur" | "onKeyDown">;
}

export function useRowEditing({ fields, place, readOnly, onChange, onOpen }: RowProps): RowEditing {
  const { parent, name } = place;
  const [held, setHeld] = useState<Partial<RowValues>>();
  const [problem, setProblem] = useState<string>();
  const values = { ...rowValuesAt(fields, place), ...held };

  function hold(change: Partial<RowValues> | undefined): void {
    setHeld(change && { ...held, ...change });
    setProblem(undefined);
  }

  /** Gives the field's place from now on, or nothing if its name is refused. */
  function commit(change?: Partial<RowValues>): FieldPlace | undefined {
    const newName = values.name === name ? name : values.name.trim();
    if (name === undefined ? newName === "" : !held && !change) return place;
    const refusal = fieldNameProblem(fields.rule, place, newName);
    setProblem(refusal);
    setHeld(refusal ? { ...held, ...change } : undefined);
    if (refusal) return undefined;
    onChange(withRow(fields, place, { ...values, ...change, name: newName }));
    return { parent, name: name === null ? null : newName };
  }

  function open(): void {
    const committed = flushSync(commit);
    if (committed) onOpen(committed);
  }

  function remove(row: Element): void {
    if (typeof name !== "string") return;
    const table = row.closest("[data-rows]")!;
    const position = [...table.querySelectorAll("[data-row]")].indexOf(row);
    flushSync(() => {
      hold(undefined);
      onChange(withoutRow(fields, parent, name));
    });
    const successor = table.querySelectorAll<HTMLElement>("[data-row]")[position];
    focusRow(table, successor?.dataset.row ?? "", 0);
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const { key, currentTarget: row } = event;
    if (readOnly || event.nativeEvent.isComposing) return;
    const target = event.target as HTMLElement;
    const { column } = target.dataset;
    const table = row.closest("[data-rows]")!;
    const move = (step: number, to?: string): void => {
      const committed = flushSync(commit);
      if (committed) focusRow(table, rowId(committed), step, to);
    };
    if (key === "Enter" && event.altKey) open();
    else if (key === "Enter" && !target.matches("button")) move(1);
    else if (key === "ArrowDown" && column !== "type") move(1, column);
    else if (key === "ArrowUp" && column !== "type") move(-1, column);
    else if (key === "Delete" && column !== "name") remove(row);
    else if (key === "Escape" && held) hold(undefined);
    else if (key === "Escape" && column) row.focus();
    else return;
    event.preventDefault();
  }

  function onBlur({ target, currentTarget: row, relatedTarget }: FocusEvent<HTMLElement>): void {
    const windowLeft = !relatedTarget && document.activeElement === target;
    if (!windowLeft && (name !== undefined || !row.contains(relatedTarget))) commit();
  }

  return {
    values,
    problem,
    hold,
    set: name === undefined ? hold : commit,
    open,
    remove,
    handlers: { onBlur, onKeyDown },
  };
}
