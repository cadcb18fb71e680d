import type { Session } from "@/engine/catalogue/session";
import type { WriteOptions } from "@/engine/core/data-access";
import { requireEdgeCollection, requireVertexCollection } from "@/engine/graphs/edit-graphs";
import type { Graph } from "@/engine/graphs/graph";
import { checkEnds, dependentEdgeCollections, removeEdgesOf } from "@/engine/graphs/graph-integrity";
import { getGraph } from "@/engine/graphs/read-graphs";
import type { Call } from "../call";
import {
  isSynced,
  metadataOf,
  readDocument,
  requireDocument,
  revisionIn,
  versionsWanted,
} from "../document-replies";
import { asPrecondition } from "../failure-reply";
import { ok, type Reply, type Route, route } from "../route";
import { withDocuments } from "../with-documents";

type Kind = "vertex" | "edge";

/** The graph and collection that a request names. */
interface Target {
  call: Call;
  session: Session;
  kind: Kind;
  graph: Graph;
  name: string;
}

export const GRAPH_DOCUMENT_ROUTES: Route[] = (["vertex", "edge"] as const).flatMap((kind) => {
  const on = (method: Route["method"], suffix: string, handle: (target: Target) => Promise<Reply>): Route =>
    route(method, `/_api/gharial/:graph/${kind}/:collection${suffix}`, "database", (call, session) =>
      handle(targetOf(call, session, kind)).catch(asPrecondition),
    );
  return [
    on("POST", "", (target) => write(target, "insert")),
    on("GET", "/:key", read),
    on("PUT", "/:key", (target) => write(target, "replace")),
    on("PATCH", "/:key", (target) => write(target, "update")),
    on("DELETE", "/:key", remove),
  ];
});

function targetOf(call: Call, session: Session, kind: Kind): Target {
  const graph = getGraph(session, call.param("graph"));
  const { name } = session.collection(call.param("collection"), "read");
  (kind === "edge" ? requireEdgeCollection : requireVertexCollection)(graph, name);
  return { call, session, kind, graph, name };
}

function optionsOf(call: Call): WriteOptions {
  const expectedRevision = revisionIn(call, "if-match") ?? call.query("rev");
  return { expectedRevision, keepNull: call.flag("keepNull", true), waitForSync: call.flag("waitForSync") };
}

function read({ call, session, kind, name }: Target): Promise<Reply> {
  return withDocuments(call, session, [[name, "read"]], (data) => {
    const document = readDocument(
      data.collection(name, "read"),
      call.param("key"),
      optionsOf(call).expectedRevision,
    );
    const headers = { etag: document._rev };
    return revisionIn(call, "if-none-match") === document._rev
      ? { status: 304, headers }
      : ok({ [kind]: document }, 200, headers);
  });
}

function write(
  { call, session, kind, graph, name }: Target,
  operation: "insert" | "replace" | "update",
): Promise<Reply> {
  const document = requireDocument(call.json());
  // ArangoDB does not check a patch that moves only one end.
  const skipsCheck = operation === "update" && (document._from === undefined || document._to === undefined);
  return withDocuments(call, session, [[name, "write"]], (data) => {
    if (kind === "edge" && !skipsCheck) checkEnds(data, graph, document);
    const documents = data.collection(name, "write");
    const options = optionsOf(call);
    const outcome =
      operation === "insert"
        ? documents.insert(document, options)
        : documents[operation](call.param("key"), document, options);
    const status = !isSynced(call, documents) ? 202 : operation === "insert" ? 201 : 200;
    return ok({ [kind]: metadataOf(outcome), ...versionsWanted(call)(outcome) }, status, {
      etag: outcome.new!._rev,
    });
  });
}

function remove({ call, session, graph, name }: Target): Promise<Reply> {
  const dependents = dependentEdgeCollections(session, graph, name);
  const written = [name, ...dependents].map((collection): [string, "write"] => [collection, "write"]);
  return withDocuments(call, session, written, (data) => {
    const documents = data.collection(name, "write");
    const outcome = documents.remove(call.param("key"), optionsOf(call));
    removeEdgesOf(data, dependents, outcome.old!._id);
    return ok({ removed: true, ...versionsWanted(call)(outcome) }, isSynced(call, documents) ? 200 : 202);
  });
}
