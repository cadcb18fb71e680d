import type { Database } from "@/engine/catalogue/database";
import { parseInput } from "@/engine/core/parse-input";
import type { Session } from "@/engine/catalogue/session";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { trackingSchema } from "@/engine/queries/query-tracker";
import type { Call } from "../call";
import { ok, type Route, route } from "../route";
import { requireSystemDatabase } from "./database-routes";

export const QUERY_ROUTES: Route[] = [
  route("GET", "/_api/query/current", "database", (call, session) => ({
    status: 200,
    body: databasesOf(call, session).flatMap((database) => call.services.queries.current(database)),
  })),
  route("GET", "/_api/query/slow", "database", (call, session) => ({
    status: 200,
    body: databasesOf(call, session).flatMap((database) => call.services.queries.of(database).slow),
  })),
  route("DELETE", "/_api/query/slow", "database", (call, session) => {
    for (const database of databasesOf(call, session)) call.services.queries.of(database).slow.length = 0;
    return ok();
  }),
  route("DELETE", "/_api/query/:id", "database", (call, session) => {
    const databases = databasesOf(call, session);
    const run = call.services.queries.running.get(call.param("id"));
    if (!run || !databases.includes(run.session.database)) throw new EngineError(ERRORS.queryNotFound);
    run.kill();
    return ok();
  }),
  route("GET", "/_api/query/properties", "database", (call, { database }) =>
    ok(call.services.queries.of(database).properties),
  ),
  route("PUT", "/_api/query/properties", "database", (call, { database }) => {
    const tracking = call.services.queries.of(database);
    tracking.properties = parseInput(
      trackingSchema,
      { ...tracking.properties, ...call.object() },
      ERRORS.httpBadParameter,
    );
    return ok(tracking.properties);
  }),
];

function databasesOf(call: Call, session: Session): Database[] {
  if (!call.flag("all")) return [session.database];
  requireSystemDatabase(session);
  session.requireDatabaseAdministrator();
  return [...session.catalogue.databases.values()];
}
