import { z } from "zod";
import { isDocumentId } from "@/engine/catalogue/names";
import { parseInput } from "@/engine/core/parse-input";
import type { Session } from "@/engine/catalogue/session";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { parseJson } from "@/engine/core/json";
import { isObject, type ValueObject } from "@/engine/core/value";
import type { CursorPage } from "@/engine/queries/cursors";
import type { Call } from "../call";
import { ok, type Reply, type Route, route } from "../route";
import { openCursor, pageReply } from "./cursor-routes";

// Routes that stand for a query, and run as one.

const UNLIMITED = Number.MAX_SAFE_INTEGER;

const allSchema = z.object({
  collection: z.string(),
  skip: z.int().min(0).nullish(),
  limit: z.int().min(0).nullish(),
  batchSize: z.number().nullish(),
});
const exampleSchema = allSchema.extend({ example: z.custom<ValueObject>(isObject, "expected an object") });

const EDGE_FILTERS = new Map([
  ["out", "edge._from == @vertex"],
  ["in", "edge._to == @vertex"],
  ["any", "edge._from == @vertex OR edge._to == @vertex"],
]);

export const SIMPLE_QUERY_ROUTES: Route[] = [
  route("PUT", "/_api/simple/all", "database", async (call, session) =>
    pageReply(await byExample(call, session, { ...parseInput(allSchema, call.object()), example: {} }), 201),
  ),
  route("PUT", "/_api/simple/by-example", "database", async (call, session) =>
    pageReply(await byExample(call, session, parseInput(exampleSchema, call.object())), 201),
  ),
  route("PUT", "/_api/simple/first-example", "database", async (call, session) => {
    const { json } = await byExample(call, session, {
      ...parseInput(exampleSchema, call.object()),
      limit: 1,
    });
    if (json === "") throw new EngineError(ERRORS.httpNotFound, "no match");
    return ok({ document: parseJson(json) });
  }),
  route("GET", "/_api/edges/:collection", "database", edgesOfVertex),
];

function byExample(
  call: Call,
  session: Session,
  request: z.output<typeof exampleSchema>,
): Promise<CursorPage> {
  const { collection, example, skip, limit, batchSize = null } = request;
  const bindVars: ValueObject = { "@collection": collection, skip: skip ?? 0, limit: limit ?? UNLIMITED };
  const filters = Object.entries(example).map(([path, value], at) => {
    Object.assign(bindVars, { [`path${at}`]: path.split("."), [`value${at}`]: value });
    return `FILTER document.@path${at} == @value${at}`;
  });
  const query = `FOR document IN @@collection ${filters.join(" ")} LIMIT @skip, @limit RETURN document`;
  return openCursor(call, session, { query, bindVars, batchSize, count: true });
}

async function edgesOfVertex(call: Call, session: Session): Promise<Reply> {
  const { name, record } = session.collection(call.param("collection"), "read");
  if (record.type !== "edge") throw new EngineError(ERRORS.collectionTypeInvalid);
  const filter = EDGE_FILTERS.get((call.query("direction") || "any").replace(/bound$/, ""));
  if (!filter) throw new EngineError(ERRORS.httpBadParameter, "<direction> must be any, in, or out");
  const vertex = call.query("vertex");
  if (!isDocumentId(vertex)) throw new EngineError(ERRORS.documentHandleBad);
  const query = `FOR edge IN @@collection FILTER ${filter} RETURN edge`;
  const { json, attributes } = await openCursor(call, session, {
    query,
    bindVars: { "@collection": name, vertex },
    batchSize: UNLIMITED,
  });
  return ok({ edges: parseJson(`[${json}]`), stats: (attributes.extra as ValueObject).stats! });
}
