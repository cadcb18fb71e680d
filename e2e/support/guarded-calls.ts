import type { Applied } from "@/lib/domain/changes/change";
import { DEFAULT_TRAVERSAL } from "@/lib/domain/explorer/traversal";
import type { FailureKind } from "@/lib/domain/failure/failure";
import { revisionSchema } from "@/lib/domain/model/model-draft";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { applyChanges } from "@/lib/server/changes/apply-changes";
import { addComment, listComments } from "@/lib/server/history/comments";
import { makePlan } from "@/lib/server/modeller/make-plan";
import { readModelHistory } from "@/lib/server/modeller/model-history";
import { recordModelChange } from "@/lib/server/modeller/record-model-change";
import { propose } from "@/lib/server/proposals/propose";
import { reviewProposal } from "@/lib/server/proposals/review";
import { listSharedItems, saveSharedItem } from "@/lib/server/team/shared-items";
import { enableTeamFeatures } from "@/lib/server/team/team-features";

/** What a viewer gets, for a valid input and, where the route takes one, an upload. */
export type GuardedCall = [outcome: "ok" | FailureKind, input?: object, upload?: string];

/** Fills `db`, and gives a call for every route and action. One that is missing here fails guards.spec.ts. */
export async function guardedCalls(db: Connection, viewer: string, other: string) {
  const [graph, collection, database] = ["town", "people", db.database];
  const edgeDefinitions = [{ collection: "knows", from: [collection], to: [collection] }];
  await db.request("POST", "/_api/gharial", {
    body: { name: graph, edgeDefinitions, orphanCollections: ["cars"] },
  });
  await enableTeamFeatures(db);
  const creation = (_key: string) => ({
    kind: "create" as const,
    collection,
    document: { _key, name: "Same" },
  });
  const { entry, written } = (await applyChanges(db, [creation("a"), creation("b")])) as Applied;
  const [ids, revs] = [written.map(({ id }) => id), written.map(({ after }) => after!._rev)];
  const id = ids[0];
  const edges = [ids[1], "people/missing", "cars/c"].map((_to) => ({ _from: id, _to }));
  // Enough for the table to advise an index.
  await db.request("POST", "/_api/document/cars", { body: [{ _key: "c" }, ...Array(10_000).fill({})] });
  await db.request("POST", apiPath`/_api/document/knows`, { body: edges });
  await addComment(db, { subject: id, text: "A comment" });
  const [comment] = await listComments(db, id);
  const item = { kind: "view", name: "A view" };
  await saveSharedItem(db, { ...item, version: 1, value: {} });
  const [{ rev: itemRev }] = await listSharedItems(db, item.kind);
  const changes = [creation("c")];
  const { key } = await propose(db, { into: { title: "A proposal" }, changes });
  const { _rev: rev, fingerprint } = await reviewProposal(db, key);

  const scope = { graph, vertexCollections: ["cars", collection], edgeCollections: ["knows"], whole: true };
  const around = { scope, ids, drawn: [], direction: "any", limit: 10 };
  const view = { collection, filter: [], sort: "name", descending: false };
  const cleaning = {
    ...view,
    path: ["name"],
    cleaning: { kind: "replace", find: "^", replacement: "x", matchCase: true, whole: false, regex: true },
  };
  const bulk = { ...view, operation: { kind: "set", path: ["seen"], value: true } };
  const reading = { query: "FOR person IN people RETURN person", bindVars: {} };
  const added = { name: "added", type: "document", from: [], to: [] };
  const blank = { graph: null, collections: [], drop: [] };
  const revision = { model: { ...blank, collections: [added] }, baseline: { model: blank, outside: [] } };
  await recordModelChange(
    db,
    { label: "A version", graphs: [graph], collections: [] },
    async () => undefined,
  );
  const version = (await readModelHistory(db, { graph })).entries[0]!._key;
  const { plan } = await makePlan(db, revisionSchema.parse(revision));
  const repair = { kind: "delete-dangling", collection: "knows" };
  const merge = { ids, revs, picks: [] };
  const file = { name: "rows.jsonl", size: 2 };
  const mapping = { version: 1, read: {}, targets: [{ collection }] };
  const job = JSON.stringify({
    kind: "files",
    files: [{ ...file, mapping }],
    runId: "abcdefgh",
    dryRun: false,
    finishing: false,
  });

  const routes: Record<string, GuardedCall> = {
    "cleaning/batches": ["forbidden", cleaning],
    "cleaning/clusters": ["ok", { ...cleaning, method: "sound" }],
    "cleaning/preview": ["ok", cleaning],
    "console/close": ["ok", { cursor: "1" }],
    "console/explain": ["ok", reading],
    "console/graph": ["ok", { ids }],
    "console/next": ["not-found", { cursor: "1" }],
    "console/query-graph": ["ok", reading],
    "console/run": ["forbidden", { query: "INSERT {} INTO people", bindVars: {}, mayWrite: true }],
    "console/sample": ["ok", { collection }],
    counts: ["ok"],
    databases: ["forbidden"],
    "databases/copy": ["forbidden", { source: database, name: `${database}_3`, includeGrants: true }],
    "documents/batches": ["forbidden", { changes }],
    "documents/deletion": ["ok", { ids }],
    "documents/edges": ["ok", { id }],
    "documents/read": ["ok", { id }],
    "documents/search": ["ok", { collections: [collection], text: "a" }],
    "documents/shape": ["ok", { collection }],
    "explore/attributes": ["ok", { ids, attributes: ["name"] }],
    "explore/connect": ["ok", around],
    "explore/coordinates": ["ok", { collections: scope.vertexCollections }],
    "explore/edge-counts": ["ok", { scope, id }],
    "explore/expand": ["ok", around],
    "explore/find": ["ok", { ...around, conditions: [], isolated: false }],
    "explore/neighbours": ["ok", around],
    "explore/rows": ["ok", { scope, vertexIds: ids, edgeIds: [] }],
    "explore/traverse": ["ok", { scope, traversal: { ...DEFAULT_TRAVERSAL, starts: [id] } }],
    "facets/attributes": ["ok", { collection }],
    "facets/counts": ["ok", { collection, filter: [], path: ["name"] }],
    export: ["ok", { wanted: { source: { kind: "collection", name: collection }, format: "csv" } }],
    "health/check": ["ok", { graph }],
    "health/preview": ["ok", repair],
    "health/repair": ["forbidden", { repair }],
    "history/activity": ["ok"],
    "history/comments": ["ok", { subject: id }],
    "history/differences": ["ok", { entry }],
    "history/expired": ["ok", { days: 1 }],
    "history/people": ["ok"],
    "history/retention": ["ok"],
    "history/revert": ["forbidden", { entry }],
    "history/revert-plan": ["ok", { entry }],
    "history/timeline": ["ok", { id }],
    "history/unfinished": ["ok"],
    inbox: ["ok"],
    "inbox/people": ["ok"],
    "live/canvas": [
      "ok",
      {
        scope: { graph, vertexCollections: [collection], edgeCollections: ["knows"], whole: true },
        changed: ["knows"],
        vertexIds: ids,
        edgeIds: [],
        ageMs: 1000,
        whole: true,
      },
    ],
    "live/leave": ["ok", { id, tab: "t1" }],
    "live/poll": ["ok", { probes: ["catalogue", "revision/people"], open: { id, tab: "t1" } }],
    "import/cancel": ["ok", { runId: "abcdefgh" }],
    "import/preview": ["ok", { ...file, partial: false, read: {} }, "{}"],
    "import/run": ["forbidden", { jobSize: job.length }, `${job}{}`],
    "measures/compute": ["ok", { graph, measure: "degree" }],
    "measures/store": ["forbidden", { graph, measure: "degree", path: ["degree"] }],
    "merge/alike": ["ok", { collection, paths: [["name"]] }],
    "merge/plan-groups": ["ok", { groups: [ids] }],
    "merge/batches": ["forbidden", merge],
    "merge/compare": ["ok", { ids }],
    "merge/duplicates": ["ok", { collection, paths: [["name"]] }],
    "merge/plan": ["ok", merge],
    "model/apply": ["forbidden", { ...revision, fingerprint: plan.fingerprint, mayDestroy: [] }],
    "model/copy": ["forbidden", { source: graph, name: "copy", type: "general", suffix: "_copy" }],
    "model/compare": ["ok", { graph, before: version }],
    "model/drift": ["ok", { graph }],
    "model/history": ["ok", { graph }],
    "model/way-back": ["ok", { graph, key: version }],
    "model/pairs": ["ok", { collection: "knows" }],
    "model/plan": ["ok", revision],
    "model/propose": ["ok", { collections: ["knows"] }],
    "model/state": ["ok", { graph }],
    "model/storage": ["ok", { graph }],
    "model/seen-fields": ["ok", { collections: [collection] }],
    "model/suggest": ["ok", { collection }],
    // Only a coordinator has these routes.
    "monitoring/cluster": ["unsupported"],
    "monitoring/figures": ["ok"],
    "monitoring/queries": ["ok"],
    "monitoring/sizes": ["ok"],
    "monitoring/timings": ["forbidden"],
    outline: ["ok"],
    "proposals/apply-draft": ["forbidden", { key, rev, fingerprint, mayDestroy: [] }],
    "proposals/count": ["ok"],
    "patterns/find": ["ok", { graph, pattern: { nodes: [{ collections: [collection] }] } }],
    "patterns/saved": ["ok"],
    "patterns/values": ["ok", { collections: [collection], path: ["name"], text: "" }],
    "proposals/list": ["ok"],
    "proposals/pending": ["ok"],
    "proposals/review": ["ok", { key }],
    "proposals/rule": ["ok"],
    "proposals/vertices": ["ok", { key }],
    annotations: ["ok"],
    "saved-items": ["ok", item],
    "saved-items/open": ["ok", item],
    "search/collection": ["ok", { collection }],
    "search/create-index": ["forbidden", { collection: "cars", fields: ["name"] }],
    "search/fields": ["ok", { collection }],
    "search/vertices": ["ok", { collections: [collection], text: "a" }],
    "table/bulk": ["forbidden", bulk],
    "table/bulk-changes": ["ok", bulk],
    "table/count": ["ok", view],
    "table/create-index": ["forbidden", { ...view, collection: "cars" }],
    "table/documents": ["ok", { ids }],
    "table/edges": ["ok", view],
    "table/end-names": ["ok", { ids }],
    "table/index-advice": ["ok", view],
    "table/page": ["ok", view],
    users: ["forbidden"],
    "safety-copies": ["forbidden"],
    "safety-copies/restore": ["forbidden", { id: "any" }],
    "users/graphs": ["forbidden", { database: "_system" }],
    "users/rights": ["forbidden", { user: other }],
    "work/unfinished": ["ok"],
  };

  const actions: Record<string, GuardedCall> = {
    addComment: ["forbidden", { subject: id, text: "Another" }],
    applyPreset: ["forbidden", { user: viewer, database, role: "administrator" }],
    addPresence: ["forbidden"],
    approveProposal: ["forbidden", { key, rev, fingerprint }],
    changeGrant: ["forbidden", { user: viewer, database, level: "rw" }],
    changeOwnPassword: ["invalid", { current: "a guess", password: "new" }],
    createDatabase: ["forbidden", { name: `${database}_2`, teamFeatures: false, users: [], defaults: {} }],
    createGraph: ["forbidden", { name: "another" }],
    createUser: ["forbidden", { user: `${viewer}_2`, fullName: "", password: "new" }],
    deleteSafetyCopy: ["forbidden", { id: "any" }],
    deleteUser: ["forbidden", { user: other }],
    dismissUnfinished: ["forbidden", { kind: "repair", _key: entry }],
    annotate: ["forbidden", { changes: [{ kind: "edit-graph", graph, description: "A town" }] }],
    dropDatabase: ["forbidden", { name: database }],
    dropGraph: ["forbidden", { graph, collections: [] }],
    editUser: ["forbidden", { user: other, password: "new" }],
    enableTeam: ["forbidden"],
    killQuery: ["forbidden", { id: "1" }],
    dismissDuplicates: ["forbidden", { ids, dismissed: true }],
    markRead: ["forbidden", { ids: ["request-1"] }],
    proposeDraft: ["forbidden", { title: "A draft", draft: revision }],
    propose: ["forbidden", { into: { title: "Another" }, changes }],
    rejectProposal: ["forbidden", { key, rev }],
    removeComment: ["forbidden", { key: comment._key }],
    removeProposed: ["forbidden", { key, rev, indexes: [0] }],
    removeSharedItem: ["forbidden", { ...item, rev: itemRev }],
    renameGraph: ["forbidden", { graph, name: "city" }],
    revertDefinition: ["invalid", { entry }],
    saveChanges: ["forbidden", { changes }],
    saveSharedItem: ["forbidden", { ...item, name: "Another", version: 1, value: {} }],
    setRetention: ["forbidden", { days: 1 }],
    truncateCollection: ["forbidden", { collection }],
    turnOnTeamFeatures: ["forbidden", { name: database }],
    widenDefinition: [
      "forbidden",
      { kind: "widen", collection: "knows", scope: { _from: collection, _to: "cars" } },
    ],
    setApprovalRule: ["forbidden", { secondPerson: false }],
    withdrawProposal: ["forbidden", { key, rev }],
  };
  return { routes, actions };
}
