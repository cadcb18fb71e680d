import { refuse } from "@/lib/domain/failure/failure";
import { changesAfterDrop } from "@/lib/domain/model/annotations/follow-step";
import { exclusiveCollections } from "@/lib/domain/model/live-state";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { changeAnnotationsIfAllowed } from "@/lib/server/team/annotations";
import { removeRecord, workKey } from "@/lib/server/work/work-collection";
import { readLiveState } from "./read-live-state";

/** `collections` are those that the user agreed to drop with it: none, or all that no other graph uses. */
export async function dropGraph(db: Connection, graph: string, collections: string[]): Promise<void> {
  const dropCollections = collections.length > 0;
  const dropped = dropCollections
    ? exclusiveCollections(await readLiveState(db, graph)).map(({ name }) => name)
    : [];
  const unseen = dropped.find((name) => !collections.includes(name));
  if (unseen) {
    refuse("conflict", `The graph has changed meanwhile, and ${unseen} would be dropped too.`, {
      advice: "Reload the page, then decide again.",
    });
  }
  await db.request("DELETE", apiPath`/_api/gharial/${graph}`, { search: { dropCollections } });
  await removeRecord(db, workKey("copy", graph));
  await changeAnnotationsIfAllowed(db, changesAfterDrop(graph, dropped));
}
