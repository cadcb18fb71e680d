import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { HIGHEST, keyAt, type Ordering, type Row, type Rows, SEPARATOR } from "./rows";
import type { Table } from "./table";

/** Another transaction has written the same key or unique value, and has not ended yet. */
export class ClaimConflict extends EngineError {
  constructor(
    key: string,
    readonly released: Promise<void>,
  ) {
    super(
      ERRORS.conflict,
      `write-write conflict with a transaction that is still open; document key: ${key}`,
    );
  }
}

/** The key of another row that has the same indexed values as `position`. */
export function findTwin(rows: Pick<Rows, "page">, ordering: Ordering, position: string): string | undefined {
  const low = valuesAt(position);
  const entries = rows.page(ordering, { low, high: low + HIGHEST }, 2, false);
  const twin = entries.find((entry) => entry.position !== position);
  return twin && keyAt(twin.position);
}

/**
 * Refuses a write that breaks a unique index in `rows` or meets another owner's claim.
 * Returns what a transaction must claim to keep it so until its commit.
 */
export function checkWrite(
  table: Table,
  rows: Rows,
  key: string,
  after: Row | undefined,
  owner?: Promise<void>,
): string[] {
  const claims = [key];
  for (const ordering of table.indexes.keys()) {
    if (after) ordering.check?.(after.document);
    if (!ordering.clash || !after) continue;
    for (const position of ordering.positions(after.document)) {
      const twin = findTwin(rows, ordering, position);
      if (twin !== undefined) throw ordering.clash(twin);
      claims.push(`${ordering.id}${SEPARATOR}${valuesAt(position)}`);
    }
  }
  if (table.claims.size === 0) return claims;
  for (const claim of claims) {
    const holder = table.claims.get(claim);
    if (holder && holder !== owner) throw new ClaimConflict(key, holder);
  }
  return claims;
}

function valuesAt(position: string): string {
  return position.slice(0, position.lastIndexOf(SEPARATOR) + 1);
}
