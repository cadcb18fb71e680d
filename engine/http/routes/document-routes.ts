import type { Documents } from "@/engine/catalogue/documents";
import type { Session } from "@/engine/catalogue/session";
import type { WriteOptions, WriteOutcome } from "@/engine/core/data-access";
import { EngineError, resultOrError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { requireHeap } from "@/engine/core/require-heap";
import { isObject, type Value, type ValueObject } from "@/engine/core/value";
import type { Call } from "../call";
import {
  etagOf,
  isSynced,
  metadataOf,
  readDocument,
  requireDocument,
  revisionIn,
  versionsWanted,
  writeOptionsOf,
} from "../document-replies";
import { asPrecondition } from "../failure-reply";
import { locationOf, type Reply, type Route, route } from "../route";
import { withDocuments } from "../with-documents";

type Operation = "insert" | "replace" | "update" | "remove";

/** What an item's outcome or error takes up until the reply is sent. */
const BYTES_PER_ITEM = 1500;

const MANY = "/_api/document/:collection";
const ONE = `${MANY}/:key`;

export const DOCUMENT_ROUTES: Route[] = [
  route("GET", ONE, "database", readOne),
  route("PUT", ONE, "database", (call, session) => writeOne(call, session, "replace", call.json())),
  route("PATCH", ONE, "database", (call, session) => writeOne(call, session, "update", call.json())),
  route("DELETE", ONE, "database", (call, session) => writeOne(call, session, "remove", {})),
  // The shorter path takes the collection as a parameter, as older drivers send it.
  ...[MANY, "/_api/document"].flatMap((path) => [
    route("POST", path, "database", (call, session) => {
      const body = call.json();
      return (Array.isArray(body) ? writeMany : writeOne)(call, session, "insert", body);
    }),
    route("PUT", path, "database", (call, session) =>
      call.flag("onlyget") ? readMany(call, session) : writeMany(call, session, "replace", call.json()),
    ),
    route("PATCH", path, "database", (call, session) => writeMany(call, session, "update", call.json())),
    route("DELETE", path, "database", (call, session) => writeMany(call, session, "remove", call.json())),
  ]),
];

function inCollection(
  call: Call,
  session: Session,
  mode: "read" | "write",
  work: (documents: Documents) => Reply,
): Promise<Reply> {
  const name = call.param("collection") || call.query("collection");
  if (!name) throw new EngineError(ERRORS.collectionParameterMissing);
  return withDocuments(call, session, [[name, mode]], (data) => work(data.collection(name, mode)));
}

function readOne(call: Call, session: Session): Promise<Reply> {
  return inCollection(call, session, "read", (documents) => {
    const document = readDocument(documents, call.param("key"), revisionIn(call, "if-match"));
    const headers = etagOf(document);
    return revisionIn(call, "if-none-match") === document._rev
      ? { status: 304, headers }
      : { status: 200, body: document, headers };
  }).catch(asPrecondition);
}

function readMany(call: Call, session: Session): Promise<Reply> {
  const body = call.json() ?? null;
  if (Array.isArray(body)) requireHeap(body.length * BYTES_PER_ITEM);
  const revisionOf = revisionsWanted(call);
  return inCollection(call, session, "read", (documents) => {
    const read = (item: Value): Value => readDocument(documents, keyOf(item), revisionOf(item));
    return Array.isArray(body)
      ? {
          status: 200,
          ...itemsReply(
            body.map((item) => resultOrError(() => read(item))),
            (document) => document,
          ),
        }
      : { status: 200, body: read(body) };
  });
}

function writeOne(
  call: Call,
  session: Session,
  operation: Operation,
  body: Value | undefined,
): Promise<Reply> {
  const document = requireDocument(body);
  const expectedRevision =
    operation === "insert" ? undefined : (revisionIn(call, "if-match") ?? revisionsWanted(call)(document));
  const options = { ...writeOptionsOf(call, operation === "insert"), expectedRevision };
  return inCollection(call, session, "write", (documents) => {
    const outcome = apply(
      documents,
      operation,
      operation === "insert" ? "" : call.param("key"),
      document,
      options,
    );
    const status = statusOf(call, documents, operation);
    if (call.flag("silent")) return { status, body: {} };
    const written = (outcome.new ?? outcome.old)!;
    const path = `/_api/document/${encodeURIComponent(documents.collection.name)}/${encodeURIComponent(written._key)}`;
    const headers = { ...etagOf(written), location: locationOf(session, path) };
    return { status, body: describer(call, operation)(outcome), headers };
  }).catch(asPrecondition);
}

function writeMany(
  call: Call,
  session: Session,
  operation: Operation,
  items: Value | undefined,
): Promise<Reply> {
  if (!Array.isArray(items))
    throw new EngineError(ERRORS.documentTypeInvalid, "expecting a JSON array as the body");
  requireHeap(items.length * BYTES_PER_ITEM);
  const options = writeOptionsOf(call, operation === "insert");
  const revisionOf = revisionsWanted(call);
  const describe = call.flag("silent") ? undefined : describer(call, operation);
  return inCollection(call, session, "write", (documents) => {
    const change = (item: Value): WriteOutcome => {
      const document = operation === "remove" ? {} : requireDocument(item);
      return apply(documents, operation, keyOf(item), document, {
        ...options,
        expectedRevision: revisionOf(item),
      });
    };
    const outcomes =
      operation === "insert"
        ? documents.insertAll(items, options)
        : items.map((item) => resultOrError(() => change(item)));
    const { body, headers } = itemsReply(outcomes, describe);
    return {
      status: headers ? 202 : statusOf(call, documents, operation),
      body: describe || headers ? body : {},
      headers,
    };
  });
}

function apply(
  documents: Documents,
  operation: Operation,
  key: string,
  document: ValueObject,
  options: WriteOptions,
): WriteOutcome {
  if (operation === "insert") return documents.insert(document, options);
  return operation === "remove"
    ? documents.remove(key, options)
    : documents[operation](key, document, options);
}

/** An item that failed gets an error in its place. With no `describe`, the others are left out. */
function itemsReply<Result>(
  results: (Result | EngineError)[],
  describe: ((result: Result) => Value) | undefined,
): Pick<Reply, "body" | "headers"> {
  const body: Value[] = [];
  const failures: Record<number, number> = {};
  for (const result of results) {
    if (result instanceof EngineError) {
      body.push({ error: true, errorNum: result.errorNum, errorMessage: result.message });
      failures[result.errorNum] = (failures[result.errorNum] ?? 0) + 1;
    } else if (describe) {
      body.push(describe(result));
    }
  }
  return Object.keys(failures).length > 0
    ? { body, headers: { "x-arango-error-codes": JSON.stringify(failures) } }
    : { body };
}

function describer(call: Call, operation: Operation): (outcome: WriteOutcome) => ValueObject {
  const versions = versionsWanted(call);
  // An ignored insert names the document that was in its way, but does not show it.
  return (outcome) =>
    Object.assign(metadataOf(outcome), (operation !== "insert" || outcome.new) && versions(outcome));
}

function statusOf(call: Call, documents: Documents, operation: Operation): number {
  if (!isSynced(call, documents)) return 202;
  return operation === "remove" ? 200 : 201;
}

/** A key, an id or a document names the same row. */
function keyOf(item: Value): string {
  const handle = isObject(item) ? item._key : item;
  if (typeof handle !== "string" || handle === "") throw new EngineError(ERRORS.documentHandleBad);
  return isObject(item) ? handle : handle.slice(handle.indexOf("/") + 1);
}

function revisionsWanted(call: Call): (item: Value) => string | undefined {
  const ignored = call.flag("ignoreRevs", true);
  return (item) => (!ignored && isObject(item) && typeof item._rev === "string" ? item._rev : undefined);
}
