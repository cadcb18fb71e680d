import { parseCollectionSettings } from "@/engine/catalogue/collection-settings";
import { parseLastValue } from "@/engine/catalogue/key-generator";
import { restoreCollection } from "@/engine/catalogue/restore-collection";
import { restoreDocuments } from "@/engine/catalogue/restore-documents";
import { runDirectly } from "@/engine/catalogue/run-directly";
import type { Session } from "@/engine/catalogue/session";
import { declare } from "@/engine/catalogue/workspace";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { isObject } from "@/engine/core/value";
import type { Call } from "../call";
import { type Reply, type Route, route } from "../route";

const DONE: Reply = { status: 200, body: { result: true } };

/** The routes through which arangorestore makes and fills collections. */
export const RESTORE_ROUTES: Route[] = [
  route("PUT", "/_api/replication/restore-collection", "database", putCollection),
  route("PUT", "/_api/replication/restore-data", "database", putData),
];

async function putCollection(call: Call, session: Session): Promise<Reply> {
  const { parameters, indexes } = call.object();
  if (!isObject(parameters) || typeof parameters.name !== "string" || parameters.name === "")
    throw new EngineError(ERRORS.httpBadParameter, "collection parameters declaration is invalid");
  const overwrite = call.flag("overwrite");
  if (overwrite || !session.database.collections.has(parameters.name)) session.requireDatabaseAdministrator();
  else session.collection(parameters.name, "write");
  if (!Array.isArray(indexes))
    throw new EngineError(ERRORS.httpBadParameter, "collection indexes declaration is invalid");
  if (typeof parameters.type === "number" && parameters.type !== 2 && parameters.type !== 3)
    throw new EngineError(ERRORS.collectionTypeInvalid);
  const settings = parseCollectionSettings(parameters);
  const lastKey = parseLastValue(parameters.keyOptions);
  if (parameters.deleted !== true) await restoreCollection(session, settings, lastKey, overwrite);
  return DONE;
}

async function putData(call: Call, session: Session): Promise<Reply> {
  const name = call.query("collection");
  if (!name) throw new EngineError(ERRORS.httpBadParameter, "invalid collection parameter, not given");
  await runDirectly(session, declare(session, [[name, "write"]]), (data) =>
    restoreDocuments(data.collection(name, "write"), call.text()),
  );
  return DONE;
}
