import { captionOf, splitId } from "@/lib/domain/changes/document";
import { groupBy } from "@/lib/domain/collections/group-by";
import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { previewOf } from "@/lib/domain/json/preview";
import type { Connection } from "@/lib/server/arango/connection";
import { readIdentities } from "@/lib/server/changes/read-documents";

/** The names of those vertices that exist, have one, and are open to this user. */
export async function readEndNames(
  db: Connection,
  { ids }: { ids: string[] },
): Promise<[id: string, name: string][]> {
  const names = new Map<string, string>();
  for (const own of groupBy(ids, (id) => splitId(id).collection).values()) {
    const found = await readIdentities(db, own).catch(undefinedOn(ERROR.forbidden));
    for (const [id, vertex] of found ?? [])
      if (captionOf(vertex) !== vertex._key) names.set(id, previewOf(captionOf(vertex)));
  }
  return [...names];
}
