import { randomUUID } from "node:crypto";
import { afterAll, beforeAll } from "vitest";
import { startTestEngine, type TestEngine } from "./test-engine";

export interface Answer {
  status: number;
  headers: Headers;
  text: string;
  body: any;
}

/** Plain HTTP against an engine, for tests of the engine itself. A string body is sent as it is. */
export class EngineClient {
  constructor(
    public url = "",
    public headers: Record<string, string> = {},
  ) {}

  as(user: string, password: string) {
    return this.with({ authorization: `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}` });
  }

  with(headers: Record<string, string>) {
    return new EngineClient(this.url, { ...this.headers, ...headers });
  }

  in(database: string) {
    return new EngineClient(`${new URL(this.url).origin}/_db/${encodeURIComponent(database)}`, this.headers);
  }

  get database() {
    return decodeURIComponent(this.url.split("/_db/")[1] ?? "_system");
  }

  async send(method: string, path: string, body?: unknown): Promise<Answer> {
    const payload = body === undefined || typeof body === "string" ? body : JSON.stringify(body);
    const response = await fetch(this.url + path, { method, headers: this.headers, body: payload });
    const text = await response.text();
    const isJson = text !== "" && response.headers.get("content-type")?.includes("json");
    return {
      status: response.status,
      headers: response.headers,
      text,
      body: isJson ? JSON.parse(text) : text || null,
    };
  }

  /** The body of a reply that must be a success. */
  async ok(method: string, path: string, body?: unknown) {
    const answer = await this.send(method, path, body);
    if (answer.status >= 400) throw new Error(`${method} ${path}: ${answer.text}`);
    return answer.body;
  }

  /** The status, followed by the error number if there is one: "404 1202". */
  async outcome(method: string, path: string, body?: unknown) {
    const answer = await this.send(method, path, body);
    return `${answer.status} ${answer.body?.errorNum ?? ""}`.trim();
  }

  async query(query: string, bindVars = {}): Promise<any[]> {
    return (await this.ok("POST", "/_api/cursor", { query, bindVars, batchSize: 1e6 })).result;
  }

  async collection(name: string, settings = {}, documents: unknown[] = []) {
    const created = await this.ok("POST", "/_api/collection", { name, ...settings });
    await this.ok(
      "POST",
      `/_api/import?type=list&complete=true&collection=${encodeURIComponent(name)}`,
      documents,
    );
    return created;
  }

  async freshDatabase() {
    const name = `db-${randomUUID()}`;
    await this.ok("POST", "/_api/database", { name });
    return this.in(name);
  }

  /** A new user's client. Grants are levels by "database" or "database/collection". */
  async user(user: string, grants: Record<string, string> = {}, passwd = "secret") {
    await this.ok("POST", "/_api/user", { user, passwd });
    for (const [place, grant] of Object.entries(grants)) {
      await this.ok("PUT", `/_api/user/${encodeURIComponent(user)}/database/${place}`, { grant });
    }
    return this.as(user, passwd);
  }

  async count(name: string): Promise<number> {
    return (await this.ok("GET", `/_api/collection/${name}/count`)).count;
  }

  /** A client whose requests join a new stream transaction. */
  async begin(collections: object, options = {}) {
    const { id } = (await this.ok("POST", "/_api/transaction/begin", { collections, ...options })).result;
    return Object.assign(this.with({ "x-arango-trx-id": id }), {
      id,
      commit: () => this.outcome("PUT", `/_api/transaction/${id}`),
      abort: () => this.outcome("DELETE", `/_api/transaction/${id}`),
    });
  }
}

/** Root's client of an engine that runs for as long as the test file does. */
export function rootOfTestEngine(options?: Parameters<typeof startTestEngine>[0]) {
  const root = new EngineClient();
  let engine: TestEngine;
  beforeAll(async () => {
    engine = await startTestEngine(options);
    Object.assign(root, new EngineClient(engine.url).as("root", engine.rootPassword));
  });
  afterAll(() => engine.close());
  return root;
}
