import { setImmediate as nextTurn } from "node:timers/promises";
import { aql, collectionRef, join } from "@/lib/domain/aql/aql";
import type { LikenessSearch } from "@/lib/domain/curation/duplicates";
import { groupAlike } from "@/lib/domain/curation/likeness/group-alike";
import { WordTable } from "@/lib/domain/curation/likeness/word-table";
import { refuse } from "@/lib/domain/failure/failure";
import { attributeOf } from "@/lib/domain/filter/condition-aql";
import type { Json } from "@/lib/domain/json/exact-json";
import { formatNumber } from "@/lib/domain/text/format";
import type { Connection } from "@/lib/server/arango/connection";
import { streamRows } from "@/lib/server/arango/stream-rows";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { readCollectionRules } from "@/lib/server/changes/collection-rules";
import type { ScanTask } from "@/lib/domain/curation/health-report";
import { readDismissed } from "./dismissals";

interface AlikeGroup {
  ids: string[];
  score: number;
}

/** All of them are held in memory, as numbered words. */
const MAX_VERTICES = 2_000_000;
const MAX_DIFFERENT_WORDS = 10_000_000;
const BATCH = 2000;

/** The groups of vertices that are probably one thing, surest first, from one reading of the collection. */
export async function findAlike(
  db: Connection,
  { collection, paths }: LikenessSearch,
  { signal, report, onBlank }: ScanTask & { onBlank?: (path: string[]) => void } = {},
): Promise<AlikeGroup[]> {
  if ((await readCollectionRules(db, collection)).type === "edge")
    refuse("invalid", `${collection} holds edges.`, { advice: "The health report finds repeated edges." });
  const [size, dismissed] = await Promise.all([
    countDocuments(db, collection),
    readDismissed(db, collection),
  ]);
  const table = new WordTable(paths.length, Math.min(size, MAX_VERTICES));
  function checkSize(): void {
    if (Math.max(size, table.size) > MAX_VERTICES)
      refuse("limit", `Duplicates are looked for among at most ${formatNumber(MAX_VERTICES)} vertices.`);
    if (table.words.length > MAX_DIFFERENT_WORDS)
      refuse("limit", `These attributes hold over ${formatNumber(MAX_DIFFERENT_WORDS)} different words.`, {
        advice: "Choose fewer.",
      });
  }

  checkSize();
  const keys: string[] = [];
  const values = join(
    paths.map((path) => attributeOf(aql`doc`, path)),
    ", ",
  );
  const query = aql`FOR doc IN ${collectionRef(collection)} RETURN [doc._key, [${values}]]`;
  for await (const rows of streamRows<[string, Json[]]>(db, query, BATCH, signal)) {
    for (const [key, row] of rows) {
      keys.push(key);
      table.add(row);
    }
    checkSize();
    report?.({ collection, done: table.size, total: 2 * size });
  }

  for (const [column, path] of paths.entries())
    if (size > 0 && !keys.some((_, row) => table.cell(row, column).length > 0)) onBlank?.(path);

  const idOf = (row: number): string => `${collection}/${keys[row]}`;
  const groups = await groupAlike(table, {
    isDismissed: (a, b) => dismissed.get(idOf(a))?.has(idOf(b)) ?? false,
    async pause(fraction) {
      await nextTurn();
      signal?.throwIfAborted();
      report?.({ collection, done: size * (1 + fraction), total: 2 * size });
    },
  });
  return groups.map(({ rows, score }) => ({ ids: rows.map(idOf).sort(), score }));
}
