import { createHash } from "node:crypto";
import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { ERROR, isDatabaseError, undefinedOn } from "@/lib/domain/failure/database-error";
import { refuse } from "@/lib/domain/failure/failure";
import { readable, TEAM_FORMAT, type TeamDocument } from "@/lib/domain/team/format";
import type { ItemName, SavedContent, SavedItem } from "@/lib/domain/team/saved-item";
import { TEAM } from "@/lib/domain/team/team-collections";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";

const MAX_LISTED = 1000;

/** The key follows from the name, which keeps names unique without a further index. */
export function keyOf({ kind, name }: ItemName): string {
  return createHash("sha256").update(`${kind}\n${name}`).digest("hex").slice(0, 32);
}

export function pathOf(item: ItemName): string {
  return apiPath`/_api/document/${TEAM.shared.name}/${keyOf(item)}`;
}

function findItem(db: Connection, item: ItemName): Promise<(TeamDocument & SavedContent) | undefined> {
  return db
    .request<TeamDocument & SavedContent>("GET", pathOf(item))
    .catch(undefinedOn(ERROR.documentNotFound));
}

export function listSharedItems(db: Connection, kind: string): Promise<SavedItem[]> {
  return db.query<SavedItem>(aql`
    FOR item IN ${collectionRef(TEAM.shared.name)}
      FILTER item.kind == ${kind}
      SORT item.name
      LIMIT ${MAX_LISTED}
      RETURN { name: item.name, scope: "team", savedBy: item.savedBy, savedAt: item.savedAt, rev: item._rev }`);
}

export async function openSharedItem(db: Connection, item: ItemName): Promise<SavedContent> {
  const found = (await findItem(db, item)) ?? refuse("not-found", `“${item.name}” has been deleted.`);
  const { version, value } = readable(found);
  return { version, value };
}

/** Replaces only the revision `rev`, so that nobody's item is overwritten unseen. */
export async function saveSharedItem(
  db: Connection,
  { rev, ...item }: ItemName & SavedContent & { rev?: string },
): Promise<void> {
  const body = {
    ...item,
    _key: keyOf(item),
    format: TEAM_FORMAT,
    savedBy: db.user,
    savedAt: new Date().toISOString(),
  };
  const existing = rev && (await findItem(db, item));
  try {
    if (existing && readable(existing))
      await db.request("PUT", pathOf(item), { body, headers: { "if-match": rev } });
    else await db.request("POST", apiPath`/_api/document/${TEAM.shared.name}`, { body });
  } catch (error) {
    if (!isDatabaseError(error, ERROR.conflict, ERROR.uniqueViolation)) throw error;
    refuse("conflict", `Someone has just saved “${item.name}” for the team.`, {
      advice: "Choose another name, or save again to replace theirs.",
      field: "name",
    });
  }
}

export async function removeSharedItem(db: Connection, item: ItemName & { rev: string }): Promise<void> {
  await db
    .request("DELETE", pathOf(item), { headers: { "if-match": item.rev } })
    .catch(undefinedOn(ERROR.documentNotFound));
}

/** Replaces any item of the new name. Does nothing if there is none of the old. */
export async function renameSharedItem(db: Connection, from: ItemName, to: ItemName): Promise<void> {
  const found = keyOf(from) !== keyOf(to) && (await findItem(db, from));
  if (!found) return;
  await db.request("POST", apiPath`/_api/document/${TEAM.shared.name}`, {
    search: { overwriteMode: "replace" },
    body: { ...found, ...to, _key: keyOf(to) },
  });
  await db.request("DELETE", pathOf(from));
}
