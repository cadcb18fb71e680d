import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { refuse } from "@/lib/domain/failure/failure";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { readOwnAccess } from "@/lib/server/catalogue/access";
import { log } from "@/lib/server/telemetry/log";

export interface ServerQuery {
  id: string;
  user: string;
  query: string;
  started: string;
  /** Seconds. */
  runTime: number;
}

export interface ServerQueries {
  running: ServerQuery[];
  slow: ServerQuery[];
  tracking: { enabled: boolean; trackSlowQueries: boolean; slowQueryThreshold: number };
}

/** The comment by which Edgewise finds a query again to cancel it. */
const CANCEL_TAG = /\n\/\/ edgewise [\w-]{36}$|^\/\* edgewise [\w-]{36} \*\/ /;

async function listQueries(db: Connection, path: string): Promise<ServerQuery[]> {
  const queries = await db.request<ServerQuery[]>("GET", path);
  // Bind values stay on the server.
  return queries.map(({ id, user, query, started, runTime }) => ({
    id,
    user,
    query: query.replace(CANCEL_TAG, ""),
    started,
    runTime,
  }));
}

/** Of the open database. ArangoDB lists all databases' queries only for a superuser's token. */
export async function readServerQueries(db: Connection): Promise<ServerQueries> {
  const [running, slow, tracking] = await Promise.all([
    listQueries(db, "/_api/query/current"),
    listQueries(db, "/_api/query/slow"),
    db.request<ServerQueries["tracking"]>("GET", "/_api/query/properties"),
  ]);
  return { running: running.sort((a, b) => b.runTime - a.runTime), slow: slow.reverse(), tracking };
}

/** ArangoDB would let any reader end anyone's query; Edgewise asks for more. One that has ended is no error. */
export async function killQuery(db: Connection, id: string): Promise<void> {
  const query = (await listQueries(db, "/_api/query/current")).find((running) => running.id === id);
  if (query?.user !== db.user && (await readOwnAccess(db, db.database)) !== "rw")
    refuse("forbidden", `Ending another user's query needs the right to administer ${db.database}.`);
  await db.request("DELETE", apiPath`/_api/query/${id}`).catch(undefinedOn(ERROR.queryNotFound));
  log.info({ by: db.user, database: db.database, query: id }, "query killed");
}
