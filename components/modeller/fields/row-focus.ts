import type { FieldPlace } from "@/lib/domain/model/indexed-fields/field-row";

// Rows are found in the page, as the one to go to is often made by the very edit that moves the focus.

export function rowId({ parent, name }: FieldPlace): string {
  return JSON.stringify(name === undefined ? { parent } : [...parent, name]);
}

/** Focuses the row that is `step` rows from this one: in `column` if it has that, else at its start. */
export function focusRow(table: Element, id: string, step: number, column?: string): void {
  const rows = [...table.querySelectorAll<HTMLElement>("[data-row]")];
  const row = rows[rows.findIndex(({ dataset }) => dataset.row === id) + step];
  const controls = [...(row?.querySelectorAll<HTMLElement>("[data-column]:not(:disabled)") ?? [])];
  const control = controls.find(({ dataset }) => dataset.column === column) ?? controls[0];
  control?.focus();
  if (control instanceof HTMLInputElement && control.type === "text") control.select();
}
