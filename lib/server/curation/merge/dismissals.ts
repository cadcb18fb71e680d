import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { splitId } from "@/lib/domain/changes/document";
import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { refuse } from "@/lib/domain/failure/failure";
import { readable, TEAM_FORMAT, type TeamDocument } from "@/lib/domain/team/format";
import { TEAM } from "@/lib/domain/team/team-collections";
import type { Connection } from "@/lib/server/arango/connection";
import { keyOf } from "@/lib/server/team/shared-items";
import { sharingDisabledReason } from "@/lib/server/team/team-features";

const KIND = "not-duplicates";
const shared = collectionRef(TEAM.shared.name);

/** By vertex, those that the team has said are something else. */
export async function readDismissed(db: Connection, collection: string): Promise<Map<string, Set<string>>> {
  const stored = await db
    .query<TeamDocument & { ids: string[] }>(
      aql`FOR item IN ${shared} FILTER item.kind == ${KIND} AND item.collection == ${collection} RETURN item`,
    )
    .catch(undefinedOn(ERROR.collectionNotFound, ERROR.forbidden));
  const dismissed = new Map<string, Set<string>>();
  for (const { ids } of (stored ?? []).map(readable))
    for (const id of ids) dismissed.set(id, new Set([...(dismissed.get(id) ?? []), ...ids]));
  return dismissed;
}

/** Remembers that no two of these vertices are one thing or, with `dismissed` false, forgets it. */
export async function dismissGroup(
  db: Connection,
  { ids, dismissed }: { ids: string[]; dismissed: boolean },
): Promise<void> {
  const reason = await sharingDisabledReason(db);
  if (reason) refuse("forbidden", reason);
  const _key = keyOf({ kind: KIND, name: ids.toSorted().join(" ") });
  const { collection } = splitId(ids[0]!);
  const item = {
    _key,
    format: TEAM_FORMAT,
    kind: KIND,
    collection,
    ids,
    savedBy: db.user,
    savedAt: new Date().toISOString(),
  };
  await db.query(
    dismissed
      ? aql`INSERT ${item} INTO ${shared} OPTIONS { overwriteMode: "ignore" }`
      : aql`FOR item IN ${shared} FILTER item._key == ${_key} REMOVE item IN ${shared}`,
  );
}
