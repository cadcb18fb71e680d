import type { DecimalSign } from "@/lib/domain/table/cell-value";

/** That of the browser's language, which the user's spreadsheet most likely shares. */
export function ownDecimalSign(): DecimalSign {
  return new Intl.NumberFormat().format(1.5).includes(",") ? "," : ".";
}
