import { DatabaseError, ERROR, isDatabaseError, UnreachableError } from "@/lib/domain/failure/database-error";

interface Request {
  method: string;
  path: string;
  search: URLSearchParams;
  body: string | undefined;
}

/** A server that is starting, or whose queue is full, says so before it looks at the request. */
const TURNED_AWAY = [ERROR.serviceUnavailable, ERROR.queueFull];
const WRITES_NOTHING = /^\/(_open\/auth|_api\/(explain|transaction\/begin)$)/;
/** Such a word in a name or a value only costs a repetition that would have been safe. */
const WRITING_WORD = /INSERT|UPDATE|REPLACE|REMOVE|UPSERT/i;

/** Whether another coordinator may do better. Other 503s tell of a DB-Server, which is the same for all of them. */
export function isServerDown(error: unknown): error is UnreachableError | DatabaseError {
  if (error instanceof UnreachableError) return true;
  if (!(error instanceof DatabaseError) || error.status !== 503) return false;
  return error.errorNum === undefined || isDatabaseError(error, ERROR.shuttingDown, ...TURNED_AWAY);
}

export function isSafeToRepeat(
  { method, path, search, body = "" }: Request,
  error: UnreachableError | DatabaseError,
): boolean {
  if (method === "GET") return true;
  // A query that got no answer may still be running, and must not run twice.
  if (error instanceof UnreachableError) return !error.mayHaveArrived;
  if (isDatabaseError(error, ...TURNED_AWAY)) return true;
  // A shutdown can also interrupt a request half way.
  if (path === "/_api/cursor") return !WRITING_WORD.test(body);
  return WRITES_NOTHING.test(path) || search.has("onlyget");
}
