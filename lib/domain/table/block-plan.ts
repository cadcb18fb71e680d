import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import { editOf, type Change, type Conflict } from "@/lib/domain/changes/change";
import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { applyEdits, sameValue } from "@/lib/domain/changes/edits";
import { refusalsOf, ruleProblems } from "@/lib/domain/editor/draft-problems";
import { getAttribute, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { fixedReason } from "./cell-value";

/** What one cell should hold: no `value` removes the attribute. Without a `name` it lies past the last column. */
export interface WantedCell {
  name: string | undefined;
  value?: Json;
  problem?: string;
}

/** Without a `document` it lies past the last row. */
export interface WantedRow {
  document?: StoredDocument;
  cells: WantedCell[];
  /** Why none of it can be written. */
  problem?: string;
}

export interface PlannedCell extends WantedCell {
  /** The row's place in the block. */
  row: number;
  document?: StoredDocument;
  from?: Json;
}

export interface BlockPlan {
  changes: Change[];
  /** The cells that change. */
  changed: PlannedCell[];
  /** Those that cannot, each with its `problem`. */
  refused: PlannedCell[];
}

function withCells(document: JsonObject, cells: PlannedCell[]): JsonObject {
  return applyEdits(
    document,
    cells.flatMap(({ name, value, problem }) => (problem ? [] : { path: [name!], to: value })),
  );
}

function planRow(
  shape: CollectionShape,
  definition: EdgeDefinition | undefined,
  wanted: WantedRow,
  row: number,
): PlannedCell[] {
  const { document } = wanted;
  const cells = wanted.cells
    .map((cell): PlannedCell => ({
      ...cell,
      row,
      document,
      from: cell.name === undefined ? undefined : getAttribute(document ?? {}, cell.name),
    }))
    .filter(({ from, value, problem }) => problem || !sameValue(from, value));
  // The rest of such a row was meant for another document.
  const astray = document && cells.some(({ name, value }) => name === "_key" && value !== undefined);
  const whole = wanted.problem ?? (astray ? "The pasted row has another key." : undefined);
  for (const cell of cells) {
    if (cell.name === undefined) cell.problem = "It lies past the last column.";
    else cell.problem = whole ?? (document && fixedReason(shape, cell.name)) ?? cell.problem;
  }
  // Leaving out one cell may in turn break a rule, such as that it is required.
  for (let open; (open = cells.filter(({ problem }) => !problem)).length > 0;) {
    const after = withCells(document ?? {}, open);
    const problems = [
      ...ruleProblems(shape, definition, after, document),
      ...refusalsOf(shape, document, after),
    ];
    if (problems.length === 0) break;
    const blamed = document ? open.filter(({ name }) => problems.some(({ field }) => field === name)) : [];
    for (const cell of blamed.length > 0 ? blamed : open)
      cell.problem = (problems.find(({ field }) => field === cell.name) ?? problems[0]!).message;
  }
  return cells;
}

/** What a paste, a fill or a clearing would do. A cell that cannot be written does not hold up the others. */
export function planBlock(
  shape: CollectionShape,
  definition: EdgeDefinition | undefined,
  rows: WantedRow[],
): BlockPlan {
  const plan: BlockPlan = { changes: [], changed: [], refused: [] };
  for (const [row, wanted] of rows.entries()) {
    const cells = planRow(shape, definition, wanted, row);
    for (const cell of cells) plan[cell.problem ? "refused" : "changed"].push(cell);
    if (cells.every(({ problem }) => problem)) continue;
    const after = withCells(wanted.document ?? {}, cells);
    plan.changes.push(
      wanted.document
        ? editOf(wanted.document, after)
        : { kind: "create", collection: shape.name, document: after },
    );
  }
  return plan;
}

/** A row after the database has refused it. Unless `overwriting`, the cells that someone else changed are left out. */
export function withConflicts(
  row: WantedRow,
  conflict: Conflict | undefined,
  overwriting: boolean,
): WantedRow {
  if (!conflict) return row;
  const { reason, current, detail } = conflict;
  if (reason !== "changed" || !current) {
    const problem = reason === "exists" ? "This key exists already." : "Someone has deleted this document.";
    return { ...row, problem: detail ?? problem };
  }
  const cells = row.cells.map((cell) => {
    if (cell.name === undefined) return cell;
    const [seen, theirs] = [getAttribute(row.document ?? {}, cell.name), getAttribute(current, cell.name)];
    // A cell that was not going to change keeps whatever it holds now.
    if (sameValue(seen, cell.value)) return { ...cell, value: theirs };
    const clashes = !overwriting && !sameValue(seen, theirs) && !sameValue(theirs, cell.value);
    return clashes ? { ...cell, problem: "Someone has changed it meanwhile." } : cell;
  });
  return { ...row, document: current, cells };
}
