import { z } from "zod";
import { ERROR, isDatabaseError, undefinedOn } from "@/lib/domain/failure/database-error";
import { MAX_INBOX_ITEMS, withRead } from "@/lib/domain/inbox/inbox";
import { readable, TEAM_FORMAT, type TeamDocument } from "@/lib/domain/team/format";
import { TEAM } from "@/lib/domain/team/team-collections";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { keyOf, pathOf } from "@/lib/server/team/shared-items";

export const markReadSchema = z.object({ ids: z.array(z.string().max(300)).max(MAX_INBOX_ITEMS) });

const MAX_ATTEMPTS = 5;
const itemOf = (db: Connection): { kind: string; name: string } => ({ kind: "inbox", name: db.user });

/** The ids of the items that the user has read. */
export async function readState(db: Connection): Promise<{ read: string[]; rev?: string }> {
  const stored = await db
    .request<TeamDocument & { _rev: string; read: unknown }>("GET", pathOf(itemOf(db)))
    .catch(undefinedOn(ERROR.documentNotFound, ERROR.collectionNotFound, ERROR.forbidden));
  return stored
    ? { read: z.array(z.string()).catch([]).parse(readable(stored).read), rev: stored._rev }
    : { read: [] };
}

export async function markRead(db: Connection, { ids }: z.output<typeof markReadSchema>): Promise<void> {
  const item = itemOf(db);
  for (let attempts = 1; ; attempts++) {
    const { read, rev } = await readState(db);
    const body = { ...item, _key: keyOf(item), format: TEAM_FORMAT, read: withRead(read, ids) };
    try {
      if (rev) await db.request("PUT", pathOf(item), { body, headers: { "if-match": rev } });
      else await db.request("POST", apiPath`/_api/document/${TEAM.shared.name}`, { body });
      return;
    } catch (error) {
      // Another tab of the same user was first.
      if (!isDatabaseError(error, ERROR.conflict, ERROR.uniqueViolation) || attempts === MAX_ATTEMPTS)
        throw error;
    }
  }
}
