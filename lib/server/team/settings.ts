import type { z } from "zod";
import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { readable, TEAM_FORMAT, type TeamDocument } from "@/lib/domain/team/format";
import { TEAM } from "@/lib/domain/team/team-collections";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";

export async function readSetting<T>(
  db: Connection,
  key: string,
  schema: z.ZodType<T>,
): Promise<T | undefined> {
  const stored = await db
    .request<TeamDocument>("GET", apiPath`/_api/document/${TEAM.settings.name}/${key}`)
    .catch(undefinedOn(ERROR.documentNotFound, ERROR.collectionNotFound));
  return stored && schema.parse(readable(stored));
}

export async function saveSetting(db: Connection, _key: string, value: JsonObject): Promise<void> {
  await db.request("POST", apiPath`/_api/document/${TEAM.settings.name}`, {
    search: { overwriteMode: "replace" },
    body: { _key, format: TEAM_FORMAT, ...value, setBy: db.user, setAt: new Date().toISOString() },
  });
}
