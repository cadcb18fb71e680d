import { Database } from "arangojs";
import { request as undiciRequest, type Dispatcher } from "undici";
import { socketPool } from "./sockets";

/** As much of a `Request` as arangojs and `plainFetch` use. */
class PlainRequest {
  constructor(
    readonly url: URL,
    readonly options: { method: Dispatcher.HttpMethod; headers: Headers; body?: string; signal: AbortSignal },
  ) {}
}

/** As much of a `Response` as arangojs uses. With no `body` it parses only errors, and so rounds no 64-bit integer. */
export interface PlainResponse {
  status: number;
  headers: Pick<Headers, "get">;
  text: string;
  clone: () => { json: () => unknown };
}

async function plainFetch({
  url,
  options: { method, headers, body, signal },
}: PlainRequest): Promise<PlainResponse> {
  const reply = await undiciRequest(url, {
    method,
    headers: Object.fromEntries(headers),
    body,
    signal,
    dispatcher: socketPool(),
  });
  const text = await reply.body.text();
  return {
    status: reply.statusCode,
    headers: { get: (name) => reply.headers[name]?.toString() ?? null },
    text,
    clone: () => ({ json: () => JSON.parse(text) }),
  };
}

/**
 * An arangojs driver that sends through undici's plain requests. Web streams and Next's cache around `fetch` would
 * take a third of the dashboard's time. arangojs has no option for this, but keeps the globals that it is made with.
 */
export function newDriver(url: string, databaseName: string | undefined): Database {
  const { fetch, Request } = globalThis;
  Object.assign(globalThis, { fetch: plainFetch, Request: PlainRequest });
  try {
    return new Database({ url, databaseName, maxRetries: false });
  } finally {
    Object.assign(globalThis, { fetch, Request });
  }
}
