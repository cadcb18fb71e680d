import type { Session } from "@/engine/catalogue/session";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { stringifyJson } from "@/engine/core/json";
import type { ValueObject } from "@/engine/core/value";
import type { CursorPage } from "@/engine/queries/cursors";
import { parseQueryRequest } from "@/engine/queries/query-request";
import type { Call } from "../call";
import { ok, type Reply, type Route, route } from "../route";
import { streamTransactionOf } from "../with-documents";

export const CURSOR_ROUTES: Route[] = [
  route("POST", "/_api/cursor", "database", async (call, session) =>
    pageReply(await openCursor(call, session, call.object()), 201),
  ),
  route("POST", "/_api/cursor/:id", "database", nextPage),
  route("POST", "/_api/cursor/:id/:batch", "database", nextPage),
  route("PUT", "/_api/cursor/:id", "database", nextPage),
  route("PUT", "/_api/cursor", "database", () => {
    throw new EngineError(ERRORS.httpBadParameter, "expecting POST /_api/cursor/<cursor-id>");
  }),
  route("DELETE", "/_api/cursor/:id", "database", (call, session) => {
    call.services.cursors.close(session, call.param("id"));
    return ok({ id: call.param("id") }, 202);
  }),
];

export function openCursor(call: Call, session: Session, body: ValueObject): Promise<CursorPage> {
  const { cursors, queries } = call.services;
  return cursors.open(queries.begin(session, parseQueryRequest(body), streamTransactionOf(call, session)));
}

/** The rows are JSON already. */
export function pageReply({ json, attributes }: CursorPage, status: number): Reply {
  return {
    status,
    text: `{"result":[${json}],${stringifyJson({ ...attributes, error: false, code: status }).slice(1)}`,
  };
}

async function nextPage(call: Call, session: Session): Promise<Reply> {
  return pageReply(
    await call.services.cursors.next(session, call.param("id"), call.param("batch") || undefined),
    200,
  );
}
