import { ArangoError, HttpError } from "arangojs/errors";
import { DatabaseError, UnreachableError } from "@/lib/domain/failure/database-error";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { newDriver, type PlainResponse } from "./driver";
import { socketPool } from "./sockets";

export interface HttpRequest {
  method: "GET" | "HEAD" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** Undefined for the routes outside every database, such as signing in. */
  database: string | undefined;
  path: string;
  search: URLSearchParams;
  headers: Record<string, string>;
  body: string | undefined;
  signal: AbortSignal | undefined;
}

export interface HttpReply {
  status: number;
  text: string;
}

const NEVER_CONNECTED =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|ENETUNREACH|UND_ERR_CONNECT_TIMEOUT)$/;
const UNTRUSTED_CERTIFICATE = /CERT|SELF_SIGNED|UNABLE_TO_VERIFY/;

/** For each list of coordinators, the one that answered last. */
const answeredLast = new Map<string, number>();

/** Sends to the first of `urls` that answers. A request that may have arrived is repeated only if it reads. */
export async function send(urls: string[], request: HttpRequest): Promise<HttpReply> {
  // A certificate file that cannot be read is refused here, as arangojs would call it a network error.
  socketPool();
  const list = urls.join();
  const first = answeredLast.get(list) ?? 0;
  for (let attempt = 0; ; attempt++) {
    const index = (first + attempt) % urls.length;
    try {
      return await sendTo(urls[index]!, request);
    } catch (error) {
      if (!(error instanceof UnreachableError)) throw error;
      answeredLast.set(list, (index + 1) % urls.length);
      const safeToRepeat = !error.mayHaveArrived || request.method === "GET";
      if (!safeToRepeat || attempt === urls.length - 1) throw error;
    }
  }
}

async function sendTo(url: string, { database, path, signal, ...request }: HttpRequest): Promise<HttpReply> {
  signal?.throwIfAborted();
  // One driver for each request: it is cheap (sockets are pooled beneath it), keeps users' tokens apart,
  // and closing it is arangojs's only way to abort.
  const driver = newDriver(url, database);
  const abort = (): void => driver.close();
  signal?.addEventListener("abort", abort);
  try {
    const response = await driver.request(
      {
        ...request,
        pathname: database === undefined ? `../..${path}` : path,
        afterResponse: (_error, reply) => refuseRedirection(reply),
      },
      false,
    );
    const { status, text } = response as unknown as PlainResponse;
    return { status, text };
  } catch (error) {
    signal?.throwIfAborted();
    throw withoutRequest(error, url);
  } finally {
    signal?.removeEventListener("abort", abort);
  }
}

function refuseRedirection(reply: { status: number; headers: Headers } | undefined): void {
  const elsewhere = reply && reply.status >= 300 && reply.status < 400 && reply.headers.get("location");
  if (elsewhere) throw new UnreachableError(`The database's address redirects to ${elsewhere}.`, false);
  // arangojs would follow this header to any host, token included.
  if (reply?.status === 503 && reply.headers.get("x-arango-endpoint")) {
    throw new UnreachableError("This server is not the leader.", false);
  }
}

function withoutRequest(error: unknown, url: string): Error {
  if (error instanceof UnreachableError) return error;
  if (error instanceof ArangoError) {
    const reply = (error.response?.parsedBody ?? {}) as JsonObject;
    return new DatabaseError(error.message, error.response?.status ?? 500, error.errorNum, reply);
  }
  if (error instanceof HttpError) return new DatabaseError(error.message, error.code);
  const code = systemCode(error);
  const server = new URL(url).host;
  if (UNTRUSTED_CERTIFICATE.test(code)) {
    return new UnreachableError(
      `The certificate of the database at ${server} is not trusted (${code}).`,
      false,
    );
  }
  return new UnreachableError(`The database at ${server} is not answering.`, !NEVER_CONNECTED.test(code));
}

function systemCode(error: unknown): string {
  if (typeof error !== "object" || error === null) return "";
  if ("code" in error && typeof error.code === "string") return error.code;
  return "cause" in error ? systemCode(error.cause) : "";
}
