import { refuse } from "@/lib/domain/failure/failure";
import { changesAfterDrop } from "@/lib/domain/model/annotations/follow-step";
import { exclusiveCollections } from "@/lib/domain/model/live-state";
import { countOf } from "@/lib/domain/text/format";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { changeAnnotationsIfAllowed } from "@/lib/server/team/annotations";
import { removeRecord, workKey } from "@/lib/server/work/work-collection";
import { readLiveState } from "./read-live-state";
import { recordModelChange } from "./record-model-change";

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
  const label = `Dropped the graph ${graph}${dropped[0] ? ` with ${countOf(dropped.length, "collection")}` : ""}`;
  await recordModelChange(db, { label, graphs: [graph], collections: dropped, destroyed: dropped }, () =>
    db.request("DELETE", apiPath`/_api/gharial/${graph}`, { search: { dropCollections } }),
  );
  await removeRecord(db, workKey("migration", graph));
  await removeRecord(db, workKey("copy", graph));
  await changeAnnotationsIfAllowed(db, changesAfterDrop(graph, dropped));
}
