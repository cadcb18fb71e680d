import { checksum } from "@/engine/catalogue/checksum";
import type { Collection } from "@/engine/catalogue/collection";
import { parseCollectionSettings, parseSettingChanges } from "@/engine/catalogue/collection-settings";
import { parseLastValue } from "@/engine/catalogue/key-generator";
import { createCollection, dropCollections } from "@/engine/catalogue/manage-collections";
import { checkCollectionName, GRAPHS_COLLECTION } from "@/engine/catalogue/names";
import type { Session } from "@/engine/catalogue/session";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import type { ValueObject } from "@/engine/core/value";
import { editGraphs, graphsUsing, renameInGraphs } from "@/engine/graphs/edit-graphs";
import type { Call } from "../call";
import { figuresOf, propertiesOf, summaryOf } from "../describe-collection";
import { locationOf, ok, type Reply, type Route, route } from "../route";
import { streamTransactionOf, withDocuments } from "../with-documents";

type Action = (collection: Collection, call: Call, session: Session) => ValueObject | Promise<ValueObject>;

/** A route under one collection, with the right that it takes. */
function action(
  method: "GET" | "PUT",
  suffix: string,
  right: "read" | "write" | "administer",
  act: Action,
): Route {
  return route(method, `/_api/collection/:collection${suffix}`, "database", async (call, session) => {
    const name = call.param("collection");
    const collection =
      right === "administer" ? session.administeredCollection(name) : session.collection(name, right);
    return ok(await act(collection, call, session), 200, { location: locationOf(session, call.path) });
  });
}

export const COLLECTION_ROUTES: Route[] = [
  route("GET", "/_api/collection", "database", (call, session) => {
    const listed = session
      .readableCollections()
      .filter(({ isSystem }) => !isSystem || !call.flag("excludeSystem"));
    return ok({ result: listed.map(summaryOf) });
  }),
  route("POST", "/_api/collection", "database", (call, session) => {
    session.requireDatabaseAdministrator();
    const body = call.object();
    const settings = parseCollectionSettings(body);
    return ok(propertiesOf(createCollection(session, settings, parseLastValue(body.keyOptions))));
  }),
  route("DELETE", "/_api/collection/:collection", "database", drop),
  action("GET", "", "read", summaryOf),
  action("GET", "/properties", "read", propertiesOf),
  action("GET", "/count", "read", async (collection, call, session) => {
    const { name } = collection;
    const count = await withDocuments(call, session, [[name, "read"]], (data) =>
      data.collection(name, "read").count(),
    );
    return { ...propertiesOf(collection), count };
  }),
  action("GET", "/figures", "read", (collection, call) => ({
    ...propertiesOf(collection),
    count: collection.table.count(),
    figures: figuresOf(collection, call.flag("details")),
  })),
  action("GET", "/revision", "read", (collection) => ({
    ...propertiesOf(collection),
    revision: collection.table.revision,
  })),
  action("GET", "/checksum", "read", async (collection, call, session) => ({
    ...summaryOf(collection),
    revision: collection.table.revision,
    checksum: await checksum(session, collection.name, call.flag("withRevisions"), call.flag("withData")),
  })),
  action("PUT", "/properties", "administer", (collection, call) => {
    collection.change(parseSettingChanges(call.object(), collection.record));
    return propertiesOf(collection);
  }),
  action("PUT", "/rename", "administer", rename),
  action("PUT", "/truncate", "write", async (collection, call, session) => {
    const { name } = collection;
    const mode = streamTransactionOf(call, session) ? "write" : "exclusive";
    await withDocuments(call, session, [[name, mode]], (data) => data.collection(name, mode).truncate());
    return summaryOf(collection);
  }),
  // Counts are always exact and SQLite manages its own cache and free pages, so these have nothing to do.
  action("PUT", "/recalculateCount", "write", ({ table }) => ({ result: true, count: table.count() })),
  action("PUT", "/loadIndexesIntoMemory", "read", () => ({ result: true })),
  action("PUT", "/compact", "write", summaryOf),
  action("PUT", "/load", "read", (collection) => ({
    ...summaryOf(collection),
    count: collection.table.count(),
  })),
  action("PUT", "/unload", "read", summaryOf),
];

async function drop(call: Call, session: Session): Promise<Reply> {
  const { name, isSystem, record } = session.administeredCollection(call.param("collection"));
  if (name === GRAPHS_COLLECTION || (isSystem && !call.flag("isSystem"))) {
    throw new EngineError(ERRORS.forbidden, `forbidden: '${name}' is a system collection`);
  }
  await editGraphs(session, [name], () => {
    const [graph] = graphsUsing(session, name);
    // The prototype's refusal comes first, and the transaction takes the drop back for the graph's.
    dropCollections(session, [name]);
    if (!graph) return;
    const kind = ERRORS.mustNotDropGraphCollection;
    throw new EngineError(kind, `${kind.message}: collection '${name}' is part of graph '${graph._key}'`);
  });
  return ok({ id: String(record.id) });
}

async function rename(collection: Collection, call: Call, session: Session): Promise<ValueObject> {
  if (collection.isSystem)
    throw new EngineError(ERRORS.forbidden, "forbidden: a system collection cannot be renamed");
  const name = checkCollectionName(call.object().name);
  await editGraphs(session, [collection.name], () => {
    if (name === collection.name) return;
    renameInGraphs(session, collection.name, name);
    session.database.renameCollection(collection, name);
  });
  return summaryOf(collection);
}
