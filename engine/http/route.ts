import type { Session } from "@/engine/catalogue/session";
import type { Value, ValueObject } from "@/engine/core/value";
import type { Call } from "./call";

export interface Reply {
  status: number;
  body?: Value;
  /** A body that is text already; JSON unless the headers say otherwise. */
  text?: string;
  headers?: Record<string, string>;
}

type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
type Handler = (call: Call, session: Session) => Reply | Promise<Reply>;

/**
 * Who gets as far as the handler:
 * - "database": users with access to the database in the path; collections are checked by `Session`
 * - "own-user": the user named in the path, through any database, and the server's administrators
 * - "administrator": users with write access to `_system`
 */
export type Access = "database" | "own-user" | "administrator";

export type Route = { method: Method; path: string } & (
  { access: Access; handle: Handler } | { access: "anyone"; handle: (call: Call) => Reply | Promise<Reply> }
);

export function route(method: Method, path: string, access: Access, handle: Handler): Route {
  return { method, path, access, handle };
}

/** ArangoDB's usual envelope. */
export function ok(attributes: ValueObject = {}, status = 200, headers?: Reply["headers"]): Reply {
  return { status, body: { error: false, code: status, ...attributes }, headers };
}

export function locationOf({ database }: Session, path: string): string {
  return `/_db/${encodeURIComponent(database.name)}${path}`;
}
