import type { Database } from "arangojs";
import { ArangoError, HttpError } from "arangojs/errors";
import { DatabaseError, UnreachableError } from "@/lib/domain/failure/database-error";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { fitsInHeap } from "@/lib/server/process/fits-in-heap";
import { withDriver } from "./driver";
import { isSafeToRepeat, isServerDown } from "./failover";
import { MAX_COMMAND_REPLY_BYTES, ReplyTooLargeError } from "./reply-size";

export interface HttpRequest {
  method: "GET" | "HEAD" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** Undefined for the routes outside every database, such as signing in. */
  database: string | undefined;
  path: string;
  search: URLSearchParams;
  headers: Record<string, string>;
  body: string | undefined;
  signal: AbortSignal | undefined;
  /** A longer reply is not read. */
  maxBytes?: number;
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

/** Sends to the first of `urls` that is up. A request that may have run is repeated only if it reads. */
export async function send(urls: string[], request: HttpRequest): Promise<HttpReply> {
  const list = urls.join();
  const first = answeredLast.get(list) ?? 0;
  for (let attempt = 0; ; attempt++) {
    const index = (first + attempt) % urls.length;
    try {
      const url = urls[index]!;
      return await withDriver(url, request.signal, (driver) => sendWith(driver, url, request));
    } catch (error) {
      if (!isServerDown(error)) throw error;
      answeredLast.set(list, (index + 1) % urls.length);
      if (!isSafeToRepeat(request, error) || attempt === urls.length - 1) throw error;
    }
  }
}

async function sendWith(
  driver: Database,
  url: string,
  { database, path, signal, maxBytes = Infinity, ...request }: HttpRequest,
): Promise<HttpReply> {
  try {
    const { status, parsedBody } = await driver.route().request({
      ...request,
      // Routes start at /_db/_system. `driver.database(name)` would keep an object for every name ever asked for.
      pathname: `../${database === undefined ? ".." : encodeURIComponent(database)}${path}`,
      // arangojs's own parsing would round 64-bit integers.
      expectBinary: true,
      fetchOptions: { redirect: "manual" },
      // A new driver loads undici first, and `close()` misses a request that is waiting for that.
      beforeRequest: () => signal?.throwIfAborted(),
      async afterResponse(error, reply) {
        refuseRedirection(error instanceof HttpError ? error.response : reply);
        const bytes = Number(reply?.headers.get("content-length") ?? 0);
        if (bytes <= maxBytes) return;
        await reply?.body?.cancel();
        throw new ReplyTooLargeError(bytes);
      },
    });
    const body = (parsedBody as Blob | undefined) ?? new Blob();
    // A proxy may compress a reply, or leave out its length. Until here it lies outside the heap.
    if (body.size > maxBytes) throw new ReplyTooLargeError(body.size);
    const text = await body.text();
    if (!fitsInHeap(text)) throw new ReplyTooLargeError(body.size);
    return { status, text };
  } catch (error) {
    throw withoutRequest(error, url);
  }
}

function refuseRedirection(reply: Pick<Response, "status" | "headers"> | undefined): void {
  const elsewhere = reply && reply.status >= 300 && reply.status < 400 && reply.headers.get("location");
  if (elsewhere) throw new UnreachableError(`The database's address redirects to ${elsewhere}.`, false);
  // arangojs would follow this header to any host, token included.
  if (reply?.status === 503 && reply.headers.get("x-arango-endpoint")) {
    throw new UnreachableError("This server is not the leader.", false);
  }
}

function withoutRequest(error: unknown, url: string): Error {
  if (error instanceof UnreachableError || error instanceof ReplyTooLargeError) return error;
  if (error instanceof ArangoError) {
    const reply = (error.response?.parsedBody ?? {}) as JsonObject;
    return new DatabaseError(error.message, error.response?.status ?? 500, error.errorNum, reply);
  }
  if (error instanceof HttpError) return new DatabaseError(error.message, error.code);
  const code = systemCode(error);
  if (code === "UND_ERR_RES_EXCEEDED_MAX_SIZE") return new ReplyTooLargeError(MAX_COMMAND_REPLY_BYTES);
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
