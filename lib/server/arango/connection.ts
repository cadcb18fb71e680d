import { LRUCache } from "lru-cache";
import type { Query } from "@/lib/domain/aql/aql";
import { parseJson, stringifyJson, type Json } from "@/lib/domain/json/exact-json";
import { apiPath } from "./api-path";
import { readCursor, type MeasuredBatch, type QueryOptions } from "./cursor";
import { MAX_COMMAND_REPLY_BYTES, ReplyTooLargeError } from "./reply-size";
import { send, type HttpReply, type HttpRequest } from "./transport";

export interface ConnectionSettings {
  urls: string[];
  database: string;
  user: string;
  /** Called for each request, so that long work can carry on with a renewed token. */
  token: () => string | Promise<string>;
  transactionId?: string;
  maxReplyBytes?: number;
}

export interface RequestOptions {
  search?: Record<string, string | number | boolean | undefined>;
  headers?: Record<string, string>;
  /** Sent as exact JSON. */
  body?: unknown;
  /** Sent as it is, for a body that is JSON or JSON Lines already. */
  text?: string;
  /** A lower bound on the reply than the connection's own. */
  maxBytes?: number;
  signal?: AbortSignal;
}

export interface TransactionCollections {
  read?: string[];
  write?: string[];
  exclusive?: string[];
}

/** Well within the 150 s before a token's end in which the server renews it. */
const TOKEN_CHECK_MS = 10_000;

/** By the servers' addresses. */
const roles = new LRUCache<string, string>({ max: 100, ttl: 60_000 });

/** One user's access to one database. Failures are DatabaseError or UnreachableError. */
export class Connection {
  constructor(readonly settings: ConnectionSettings) {}

  get database(): string {
    return this.settings.database;
  }

  get user(): string {
    return this.settings.user;
  }

  get isInTransaction(): boolean {
    return this.settings.transactionId !== undefined;
  }

  get maxReplyBytes(): number {
    return this.settings.maxReplyBytes ?? MAX_COMMAND_REPLY_BYTES;
  }

  /** For code that asks too often to read the capabilities each time. */
  async isCluster(): Promise<boolean> {
    const server = this.settings.urls.join();
    if (roles.has(server)) return roles.get(server) === "COORDINATOR";
    const { role } = await this.request<{ role: string }>("GET", "/_admin/server/role");
    roles.set(server, role);
    return role === "COORDINATOR";
  }

  /** Renews the token when it is due, although no request is sent, until the returned function is called. */
  keepSignedIn(): () => void {
    // A failure is left for the next request to meet and report.
    const renew = (): void => void Promise.resolve(this.settings.token()).catch(() => undefined);
    const timer = setInterval(renew, TOKEN_CHECK_MS).unref();
    return () => clearInterval(timer);
  }

  /** For work that may send nothing for minutes, as while an index is built or a file arrives. */
  async whileSignedIn<T>(work: () => Promise<T>): Promise<T> {
    const release = this.keepSignedIn();
    try {
      return await work();
    } finally {
      release();
    }
  }

  /** The same connection, on which a larger reply or result fails with ReplyTooLargeError. */
  limitedTo(maxReplyBytes: number): Connection {
    return new Connection({ ...this.settings, maxReplyBytes });
  }

  /** The same user in another database, outside any transaction. */
  use(database: string): Connection {
    return new Connection({ ...this.settings, database, transactionId: undefined });
  }

  /** Build `path` with apiPath wherever it holds a name. */
  async request<T = Json>(method: HttpRequest["method"], path: string, options?: RequestOptions): Promise<T> {
    const { text } = await this.requestRaw(method, path, options);
    return parseJson<T>(text || "null");
  }

  async requestRaw(
    method: HttpRequest["method"],
    path: string,
    options: RequestOptions = {},
  ): Promise<HttpReply> {
    const { urls, database, token, transactionId } = this.settings;
    const body = options.text ?? (options.body === undefined ? undefined : stringifyJson(options.body));
    const search = new URLSearchParams();
    for (const [name, value] of Object.entries(options.search ?? {})) {
      if (value !== undefined) search.set(name, String(value));
    }
    const headers = {
      authorization: `bearer ${await token()}`,
      ...(body !== undefined && { "content-type": "application/json" }),
      ...(transactionId && { "x-arango-trx-id": transactionId }),
      ...options.headers,
    };
    const maxBytes = Math.min(options.maxBytes ?? Infinity, this.maxReplyBytes);
    return send(urls, { method, database, path, search, headers, body, signal: options.signal, maxBytes });
  }

  /** Every row of a query, which must therefore bound its own result. */
  async query<T = Json>(query: Query, options?: QueryOptions): Promise<T[]> {
    const batches: T[][] = [];
    let length = 0;
    for await (const batch of this.batches<T>(query, options)) {
      length += batch.replyLength;
      if (length > this.maxReplyBytes) throw new ReplyTooLargeError(length);
      batches.push(batch.result);
    }
    return batches.flat();
  }

  /**
   * A query's replies one by one. Leaving the loop early, or aborting, ends the query on the server.
   * Outside a transaction, a streaming cursor and the token are kept alive while the caller works on a batch.
   */
  batches<T = Json>(query: Query, options: QueryOptions = {}): AsyncGenerator<MeasuredBatch<T>> {
    // A transaction would be left with the cursor of each try that was not read.
    const fitBatches = options.fitBatches && !this.settings.transactionId;
    return readCursor<T>(this, this.use(this.database), query, { ...options, fitBatches });
  }

  /**
   * Runs `work` in a stream transaction, which takes one request at a time: await each step.
   * Inside a transaction it joins that one, which must have declared these collections.
   */
  async transaction<T>(
    collections: TransactionCollections,
    work: (db: Connection) => Promise<T>,
  ): Promise<T> {
    if (this.settings.transactionId) return work(this);
    const { result } = await this.request<{ result: { id: string } }>("POST", "/_api/transaction/begin", {
      body: { collections },
    });
    const path = apiPath`/_api/transaction/${result.id}`;
    try {
      const outcome = await work(new Connection({ ...this.settings, transactionId: result.id }));
      await this.request("PUT", path);
      return outcome;
    } catch (error) {
      // If the abort is lost too, the server drops the idle transaction by itself.
      await this.request("DELETE", path).catch(() => undefined);
      throw error;
    }
  }
}
