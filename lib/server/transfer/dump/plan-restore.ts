import { SYSTEM_DATABASE } from "@/lib/domain/admin/grants";
import { WORK_COLLECTION } from "@/lib/domain/catalogue/collections";
import { edgeCollectionsOf } from "@/lib/domain/catalogue/graphs";
import { ERROR, isDatabaseError, undefinedOn } from "@/lib/domain/failure/database-error";
import { refuse } from "@/lib/domain/failure/failure";
import type { Connection } from "@/lib/server/arango/connection";
import { COLLECTION_TYPE_CODE, countDocuments } from "@/lib/server/catalogue/collections";
import { readCapabilities } from "@/lib/server/catalogue/read-capabilities";
import { requireHistoryRight } from "@/lib/server/changes/record-history";
import { refuseMissingRight } from "@/lib/server/changes/write-scope";
import { acceptedCollection, refuseMisfit, withShardCount } from "./check-collections";
import type { CheckedCollection, CheckedDump } from "./check-dump";
import { collectionsOf, isSharded, withSharedDefinitions, type GraphDocument } from "./graph-documents";
import { emptyLiveState, followersOf, readLiveState, readProperties, type LiveState } from "./live-state";
import { isSameAnalyzer, linkedCollections, type Analyzer, type View } from "./search-definitions";
import type { Selection } from "./write-dump";

/** What a restore will write into one database, and what it replaces there. */
export interface RestorePlan {
  db: Connection;
  dump: CheckedDump;
  createsDatabase: boolean;
  server: Awaited<ReturnType<typeof readCapabilities>>;
  live: LiveState;
  collections: CheckedCollection[];
  graphs: GraphDocument[];
  analyzers: Analyzer[];
  views: View[];
  /** Not in the dump, but linked to a collection that is made again, which removes the link. */
  relinkedViews: View[];
  replaces: Selection;
  /** What is replaced only with permission, such as "the graph social". */
  clashes: string[];
  notes: string[];
  leftOut: string[];
}

async function isClosedToUser(db: Connection, name: string): Promise<boolean> {
  try {
    await readProperties(db, name);
    return false;
  } catch (error) {
    if (!isDatabaseError(error, ERROR.collectionNotFound, ERROR.forbidden)) throw error;
    return error.errorNum === ERROR.forbidden;
  }
}

async function exists(plan: RestorePlan, name: string): Promise<boolean> {
  return plan.live.collections.has(name) || (!plan.createsDatabase && (await isClosedToUser(plan.db, name)));
}

async function willExist(plan: RestorePlan, name: string): Promise<boolean> {
  return plan.collections.some((each) => each.name === name) || exists(plan, name);
}

async function planCollections(plan: RestorePlan, reachable: Connection): Promise<void> {
  const { db, dump, live, server } = plan;
  const staying = {
    collections: new Set(live.collections.keys()),
    graphs: live.graphs.filter(({ _key }) => !dump.graphs.some((graph) => graph._key === _key)),
  };
  for (const { name } of dump.collections) staying.collections.delete(name);

  for (const collection of dump.collections) {
    const { name, parameters } = collection;
    if (await exists(plan, name)) {
      await refuseMissingRight(db, [name]);
      plan.replaces.collections.push(name);
      if ((await countDocuments(db, name)) > 0) plan.clashes.push(`the documents of ${name}`);
    }
    refuseMisfit(collection, live, staying);
    const follower = followersOf(live, name).find((each) => staying.collections.has(each));
    if (follower) plan.notes.push(`${name} keeps its key counter, as ${follower} is sharded like it.`);

    const prototype = String(parameters.distributeShardsLike ?? "");
    const isBound = server.cluster || parameters.isSmart || parameters.replicationFactor === "satellite";
    if (isBound && /^[^_]/.test(prototype) && !(await willExist(plan, prototype)))
      refuse(
        "invalid",
        `${name} is sharded like ${prototype}, which is in neither the dump nor ${db.database}.`,
      );
    const declared = server.cluster ? { ...collection, parameters: withShardCount(parameters) } : collection;
    plan.collections.push(await acceptedCollection(reachable, declared, plan.leftOut));
  }
}

/** A dump lacks the collections that its maker could not read. */
async function planGraphCollections(plan: RestorePlan, graph: GraphDocument): Promise<boolean> {
  for (const name of collectionsOf(graph)) {
    if (name.startsWith("_") || (await willExist(plan, name))) continue;
    if (isSharded(graph)) {
      plan.leftOut.push(`The graph ${graph._key}: its collection ${name} is not in the dump.`);
      return false;
    }
    const type = COLLECTION_TYPE_CODE[edgeCollectionsOf(graph).includes(name) ? "edge" : "document"];
    const empty = { indexes: [], data: [], documents: 0, hasOwnRevisions: true, deepest: new Set<number>() };
    plan.collections.push({ ...empty, name, parameters: { name, type } });
    plan.notes.push(`${name} belongs to the graph ${graph._key} but is not in the dump, so it starts empty.`);
  }
  return true;
}

async function planGraphs(plan: RestorePlan): Promise<void> {
  const restored: GraphDocument[] = [];
  for (const graph of plan.dump.graphs) if (await planGraphCollections(plan, graph)) restored.push(graph);
  plan.graphs.push(...restored);
  for (const graph of plan.live.graphs) {
    const name = graph._key;
    if (!restored.some(({ _key }) => _key === name)) {
      const aligned = withSharedDefinitions(graph, restored);
      if (aligned === graph) continue;
      plan.graphs.push(aligned);
      plan.notes.push(
        `The graph ${name} is not in the dump, but gets the edge definitions that it shares with it.`,
      );
    }
    plan.replaces.graphs.push(name);
    plan.clashes.push(`the graph ${name}`);
  }
}

function planSearch(plan: RestorePlan): void {
  const { dump, live, replaces } = plan;
  for (const analyzer of dump.analyzers) {
    const existing = live.analyzers.find(({ name }) => name === analyzer.name);
    if (existing && isSameAnalyzer(existing, analyzer)) continue;
    plan.analyzers.push(analyzer);
    if (!existing) continue;
    replaces.analyzers.push(analyzer.name);
    plan.clashes.push(`the analyzer ${analyzer.name}`);
  }
  if (!live.views) {
    for (const { name } of dump.views) plan.leftOut.push(`The view ${name}: the server has no Views.`);
    return;
  }
  plan.views.push(...dump.views);
  for (const view of live.views) {
    if (dump.collections.some(({ name }) => name === view.name))
      refuse("conflict", `${view.name} is a collection in the dump, and a view here.`, {
        advice: "Drop the view first.",
      });
    if (dump.views.some(({ name }) => name === view.name)) plan.clashes.push(`the view ${view.name}`);
    else if (linkedCollections(view).some((name) => replaces.collections.includes(name)))
      plan.relinkedViews.push(view);
    else continue;
    replaces.views.push(view.name);
  }
}

async function requireRecordingRights(db: Connection): Promise<void> {
  await requireHistoryRight(db);
  const records = await countDocuments(db, WORK_COLLECTION).catch(undefinedOn(ERROR.collectionNotFound));
  if (records !== undefined) await refuseMissingRight(db, [WORK_COLLECTION]);
}

/** Makes every check that needs the server, and changes nothing. */
export async function planRestore(
  db: Connection,
  dump: CheckedDump,
  createsDatabase: boolean,
): Promise<RestorePlan> {
  const reachable = createsDatabase ? db.use(SYSTEM_DATABASE) : db;
  const plan: RestorePlan = {
    db,
    dump,
    createsDatabase,
    server: await readCapabilities(reachable),
    live: createsDatabase ? await emptyLiveState(reachable) : await readLiveState(db),
    collections: [],
    graphs: [],
    analyzers: [],
    views: [],
    relinkedViews: [],
    replaces: { collections: [], graphs: [], views: [], analyzers: [] },
    clashes: [],
    notes: [...dump.notes],
    leftOut: [],
  };
  if (!createsDatabase) await requireRecordingRights(db);
  await planCollections(plan, reachable);
  await planGraphs(plan);
  planSearch(plan);
  if (plan.server.cluster) plan.notes.push("A cluster gives restored documents new revisions.");
  return plan;
}
