import { Analyzers } from "@/engine/catalogue/analyzers";
import type { Collection, Index } from "@/engine/catalogue/collection";
import { withoutWriters } from "@/engine/catalogue/collection-locks";
import { parseIndexDefinition } from "@/engine/catalogue/index-definition";
import { selectivityOf } from "@/engine/catalogue/selectivity";
import type { Session } from "@/engine/catalogue/session";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import type { ValueObject } from "@/engine/core/value";
import type { Call } from "../call";
import { ok, type Reply, type Route, route } from "../route";

export const INDEX_ROUTES: Route[] = [
  route("GET", "/_api/index", "database", (call, session) => {
    const collection = session.collection(call.query("collection") ?? "", "read");
    const indexes = collection.indexes().map((index) => describe(collection, index));
    return ok({ indexes, identifiers: Object.fromEntries(indexes.map((index) => [index.id, index])) });
  }),
  route("POST", "/_api/index", "database", ensureIndex),
  route("GET", "/_api/index/:collection/:index", "database", (call, session) => {
    const collection = session.collection(call.param("collection"), "read");
    return ok(describe(collection, indexOf(collection, call)));
  }),
  route("DELETE", "/_api/index/:collection/:index", "database", (call, session) => {
    const collection = session.administeredCollection(call.param("collection"));
    return withoutWriters(session.database, [collection], () => {
      const index = indexOf(collection, call);
      collection.dropIndex(index);
      return ok({ id: `${collection.name}/${index.id}` });
    });
  }),
];

async function ensureIndex(call: Call, session: Session): Promise<Reply> {
  const collection = session.administeredCollection(call.query("collection") ?? "");
  const request = parseIndexDefinition(call.object(), new Analyzers(session));
  const existing = (): Reply | undefined => {
    const index = collection.findIndex(request.name, request.definition);
    return index && ok({ ...describe(collection, index), isNewlyCreated: false });
  };
  const create = async (): Promise<Reply> =>
    ok({ ...describe(collection, await collection.addIndex(request)), isNewlyCreated: true }, 201);
  // Another request may have made it during the wait for the lock.
  return existing() ?? withoutWriters(session.database, [collection], () => existing() ?? create());
}

function indexOf(collection: Collection, call: Call): Index {
  const wanted = call.param("index");
  const index = collection.indexes().find(({ id, name }) => String(id) === wanted || name === wanted);
  if (!index) throw new EngineError(ERRORS.indexNotFound);
  return index;
}

function describe(collection: Collection, index: Index): ValueObject {
  const selectivityEstimate = selectivityOf(collection, index);
  return {
    id: `${collection.name}/${index.id}`,
    name: index.name,
    ...index.definition,
    ...(selectivityEstimate !== undefined && { selectivityEstimate }),
  };
}
