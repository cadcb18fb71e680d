import { z } from "zod";
import { parseInput } from "@/engine/core/parse-input";
import type { Session } from "@/engine/catalogue/session";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import type { ValueObject } from "@/engine/core/value";
import {
  addEdgeDefinition,
  addOrphan,
  createGraph,
  dropGraph,
  editGraphs,
  removeEdgeDefinition,
  removeOrphan,
  replaceEdgeDefinition,
  requireEdgeCollection,
} from "@/engine/graphs/edit-graphs";
import {
  allCollections,
  edgeCollections,
  type Graph,
  parseEdgeDefinition,
  parseNewGraph,
  parseSatellites,
  vertexCollections,
} from "@/engine/graphs/graph";
import { allGraphs, getGraph } from "@/engine/graphs/read-graphs";
import type { Call } from "../call";
import { ok, type Reply, type Route, route } from "../route";

const GRAPH = "/_api/gharial/:graph";
const orphanSchema = z.object({ collection: z.string() });

export const GRAPH_ROUTES: Route[] = [
  route("GET", "/_api/gharial", "database", (_, session) => ok({ graphs: allGraphs(session).map(describe) })),
  route("POST", "/_api/gharial", "database", (call, session) => {
    const body = call.object();
    return edit(call, session, [], String(body.name), () =>
      createGraph(session, parseNewGraph(body), parseSatellites(body)),
    );
  }),
  route("GET", GRAPH, "database", (call, session) => ok({ graph: describe(graphOf(call, session)) })),
  route("DELETE", GRAPH, "database", async (call, session) => {
    const withCollections = call.flag("dropCollections");
    const graph = graphOf(call, session);
    await editGraphs(session, withCollections ? allCollections(graph) : [], () =>
      dropGraph(session, graph._key, withCollections),
    );
    return ok({ removed: true }, 202);
  }),
  route("GET", `${GRAPH}/vertex`, "database", (call, session) =>
    ok({ collections: vertexCollections(graphOf(call, session)).sort() }),
  ),
  route("GET", `${GRAPH}/edge`, "database", (call, session) =>
    ok({ collections: edgeCollections(graphOf(call, session)).sort() }),
  ),
  change("POST", "/vertex", (session, graph, body) =>
    addOrphan(session, graph, parseInput(orphanSchema, body).collection, parseSatellites(body)),
  ),
  change("POST", "/edge", (session, graph, body) =>
    addEdgeDefinition(session, graph, parseEdgeDefinition(body), parseSatellites(body)),
  ),
  change("PUT", "/edge/:collection", (session, graph, body, collection) => {
    const definition = parseEdgeDefinition(body);
    requireEdgeCollection(getGraph(session, graph), collection);
    if (definition.collection !== collection) throw new EngineError(ERRORS.edgeCollectionNotUsed);
    replaceEdgeDefinition(session, graph, definition, parseSatellites(body));
  }),
  removal("/vertex/:collection", removeOrphan),
  removal("/edge/:collection", removeEdgeDefinition),
];

function change(
  method: "POST" | "PUT",
  suffix: string,
  work: (session: Session, graph: string, body: ValueObject, collection: string) => void,
): Route {
  return route(method, GRAPH + suffix, "database", (call, session) => {
    const graph = call.param("graph");
    return edit(call, session, [], graph, () =>
      work(session, graph, call.object(), call.param("collection")),
    );
  });
}

function removal(suffix: string, remove: typeof removeOrphan): Route {
  return route("DELETE", GRAPH + suffix, "database", (call, session) => {
    const [graph, collection] = [call.param("graph"), call.param("collection")];
    // ArangoDB takes either spelling on both routes.
    const drop = call.flag("dropCollection") || call.flag("dropCollections");
    return edit(call, session, drop ? [collection] : [], graph, () =>
      remove(session, graph, collection, drop),
    );
  });
}

function edit(
  call: Call,
  session: Session,
  mayDrop: string[],
  name: string,
  work: () => void,
): Promise<Reply> {
  const durable = call.flag("waitForSync");
  const reply = (): Reply => {
    work();
    const graph = getGraph(session, name);
    return ok({ graph: describe(graph) }, durable ? 201 : 202, { etag: String(graph._rev) });
  };
  return editGraphs(session, mayDrop, reply, durable);
}

function graphOf(call: Call, session: Session): Graph {
  return getGraph(session, call.param("graph"));
}

function describe(graph: Graph): ValueObject {
  return { ...(graph as ValueObject), name: graph._key };
}
