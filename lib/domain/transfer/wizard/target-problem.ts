import { ENDS, type Target } from "../mapping";
import { columnFor } from "./edit-target";
import type { Preview, PreviewColumn } from "./preview";

export function columnsFor({ type }: Target, { columns, edgeColumns }: Preview): PreviewColumn[] {
  return (type === "edge" && edgeColumns) || columns;
}

/** What must still be said before a target's rows can be stored. */
export function targetProblem(target: Target, columns: PreviewColumn[]): string | undefined {
  if (target.collection === "") return "Name the collection.";
  if (target.fields.some(({ attribute }) => attribute === ""))
    return "Name each attribute that is stored. The key and ends are chosen above the table.";
  if (target.type !== "edge" || columns.length === 0) return undefined;
  for (const { side, attribute } of ENDS) {
    const name = columnFor(
      target,
      columns.map((column) => column.name),
      attribute,
    );
    const { collection, lookUp, find, create } = target[side] ?? {};
    if (name === undefined) return `Choose the column that the edges of ${target.collection} run ${side}.`;
    if (
      !collection &&
      (lookUp || create || !(find || columns.find((column) => column.name === name)?.holdsIds))
    ) {
      return `Say which collection the edges of ${target.collection} run ${side}.`;
    }
  }
  return undefined;
}
