import { isTeamCollection } from "@/lib/domain/catalogue/collections";
import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { ENDS } from "@/lib/domain/transfer/mapping";
import type { Preview, PreviewColumn } from "@/lib/domain/transfer/wizard/preview";
import { endColumn } from "@/lib/domain/transfer/wizard/suggest-targets";
import type { Connection } from "@/lib/server/arango/connection";
import { listCollections } from "@/lib/server/catalogue/collections";
import { readIdentities } from "@/lib/server/changes/read-documents";

/** Adds to the columns of a table's ends the collections that have at least half of their first values as keys. */
export async function withStoredEnds(db: Connection, preview: Preview): Promise<Preview> {
  const ends = ENDS.flatMap(({ side }) => endColumn(preview.columns, side) ?? []);
  if (preview.holds || ends.every(({ holdsIds }) => holdsIds)) return preview;
  const homes = new Map(ends.map((column): [PreviewColumn, string[]] => [column, []]));
  for (const { name, type } of await listCollections(db)) {
    if (type !== "document" || isTeamCollection(name)) continue;
    const idsOf = ({ values }: PreviewColumn): string[] => values.map((key) => `${name}/${key.trim()}`);
    const found = await readIdentities(db, ends.flatMap(idsOf)).catch(undefinedOn(ERROR.forbidden));
    for (const [column, names] of homes) {
      const hits = idsOf(column).filter((id) => found?.has(id)).length;
      if (hits > 0 && hits >= column.values.length / 2) names.push(name);
    }
  }
  return { ...preview, columns: preview.columns.map((column) => ({ ...column, keysIn: homes.get(column) })) };
}
