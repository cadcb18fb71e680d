import { edgeCollectionsOf, vertexCollectionsOf, type EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import type { DefinitionChange } from "@/lib/domain/changes/history-entry";
import { labelOfRepair, type Widening } from "@/lib/domain/curation/repair";
import { describeDefinition, widened } from "@/lib/domain/curation/widened";
import { refuse } from "@/lib/domain/failure/failure";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import { readEntry } from "@/lib/server/changes/record-history";
import { recordModelChange } from "@/lib/server/modeller/record-model-change";
import { definitionIn } from "./mend-edges";

async function replaceDefinition(
  db: Connection,
  change: DefinitionChange,
  { label = "", reverts }: { label?: string; reverts?: string },
  afterwards?: () => Promise<void>,
): Promise<void> {
  const { before, after, graphs } = change;
  const detail = `Before: ${describeDefinition(before)}\nAfter:  ${describeDefinition(after)}`;
  const entry = {
    kind: "definition" as const,
    label,
    reverts,
    detail,
    collections: [after.collection],
    definition: change,
  };
  await recordModelChange(db, entry, async () => {
    await db.request("PUT", apiPath`/_api/gharial/${graphs[0]?.name ?? ""}/edge/${after.collection}`, {
      body: after,
    });
    await afterwards?.();
  });
}

/** Every graph that has the edge collection shares its definition, and changes with it. */
async function changeFrom(
  db: Connection,
  collection: string,
  wanted: (now: EdgeDefinition) => EdgeDefinition,
): Promise<DefinitionChange> {
  const all = await listGraphs(db);
  const before = definitionIn({ graphs: all }, collection);
  const after = wanted(before);
  const graphs = all
    .filter((graph) => edgeCollectionsOf(graph).includes(collection))
    .map((graph) => ({
      name: graph.name,
      gained: [...new Set([...after.from, ...after.to])].filter(
        (name) => !vertexCollectionsOf(graph).includes(name),
      ),
    }));
  return { before, after, graphs };
}

function isSame(a: EdgeDefinition, b: EdgeDefinition): boolean {
  return describeDefinition(a) === describeDefinition(b);
}

export async function widenDefinition(db: Connection, repair: Widening): Promise<void> {
  const change = await changeFrom(db, repair.collection, (now) => widened(now, repair.scope));
  if (!isSame(change.before, change.after))
    await replaceDefinition(db, change, { label: labelOfRepair(repair) });
}

export async function revertDefinition(db: Connection, { entry }: { entry: string }): Promise<void> {
  const { definition: done, label } = await readEntry(db, entry);
  if (!done) refuse("invalid", "This did not change a definition.");
  const change = await changeFrom(db, done.after.collection, () => done.before);
  if (isSame(change.before, done.before)) return removeGained(db, done);
  if (!isSame(change.before, done.after))
    refuse(
      "conflict",
      `Nothing was changed, as the definition has been changed again: it is now ${describeDefinition(change.before)}.`,
      { advice: "Change it on the graph's Model page." },
    );
  await replaceDefinition(db, change, { label, reverts: entry }, () => removeGained(db, done));
}

/** The server keeps a collection that a definition has lost in the graph, as an orphan. */
async function removeGained(db: Connection, done: DefinitionChange): Promise<void> {
  for (const { name, orphanCollections } of await listGraphs(db)) {
    const gained = done.graphs.find((graph) => graph.name === name)?.gained ?? [];
    for (const collection of gained.filter((one) => orphanCollections.includes(one)))
      await db.request("DELETE", apiPath`/_api/gharial/${name}/vertex/${collection}`);
  }
}
