import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { gunzipSync } from "node:zlib";
import yauzl from "yauzl";
import { fromJson, toJson } from "./json-text";
import { shapeOf, withPlaceholders } from "./placeholders";
import { DATABASE } from "./seed";

interface CallOptions extends RequestInit {
  /** Tells this call from others of the same route. */
  as?: string;
  /** Picks what to pin of a successful reply's value. */
  pin?: (value: any) => unknown;
}

function contentOf(name: string, bytes: Buffer) {
  if (name.endsWith(".gz")) return gunzipSync(bytes).toString();
  return name.endsWith(".json") ? fromJson(bytes.toString()) : bytes.toString();
}

async function unzip(bytes: Buffer) {
  const zip = await promisify<Buffer, yauzl.Options, yauzl.ZipFile>(yauzl.fromBuffer)(bytes, {});
  const entries: yauzl.Entry[] = [];
  await new Promise((resolve, reject) =>
    zip
      .on("entry", (entry) => entries.push(entry))
      .on("end", resolve)
      .on("error", reject),
  );
  const open = promisify<yauzl.Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip));
  return Object.fromEntries(
    await Promise.all(
      entries.map(async (entry) => [
        entry.fileName,
        contentOf(entry.fileName, await buffer(await open(entry))),
      ]),
    ),
  );
}

async function readReply(response: Response): Promise<Record<string, any>> {
  const type = response.headers.get("content-type") ?? undefined;
  const download = response.headers.get("content-disposition") ?? undefined;
  const head = { status: response.status, type, download };
  const bytes = Buffer.from(await response.arrayBuffer());
  const text = bytes.toString();
  if (download) return { ...head, file: text.startsWith("PK") ? await unzip(bytes) : text };
  if (type === "application/json") return { ...head, body: fromJson(text) };
  if (type !== "application/x-ndjson") return { ...head, text };
  const lines = text.trimEnd().split("\n").map(fromJson);
  // How often progress is reported depends on the clock, so the first line stands for all.
  return { ...head, progress: lines.length > 1 ? shapeOf(lines[0]) : undefined, body: lines.at(-1) };
}

/** Calls Edgewise as an outside program would, and keeps each reply under the name of its call. */
export class ContractClient {
  readonly replies = new Map<string, unknown>();

  constructor(
    private readonly origin: string,
    private readonly cookie: string,
  ) {}

  fetch(path: string, { headers, ...init }: RequestInit = {}) {
    return fetch(this.origin + path, {
      method: "POST",
      ...init,
      headers: { cookie: this.cookie, ...headers },
    });
  }

  keep(name: string, reply: unknown) {
    if (this.replies.has(name)) throw new Error(`Two calls are named "${name}".`);
    this.replies.set(name, withPlaceholders(reply));
  }

  /** `route` is under the database, unless it starts with a slash. Resolves to the reply's value. */
  async call(route: string, input?: unknown, { as, pin, ...init }: CallOptions = {}) {
    const path = route.startsWith("/") ? route : `/api/db/${DATABASE}/${route}`;
    const body = input === undefined ? undefined : toJson(input);
    const reply = await readReply(await this.fetch(path, { body, ...init }));
    const value = reply.body?.value;
    if (pin && reply.body?.ok) reply.body.value = pin(value);
    this.keep([route.split("?")[0], as].filter(Boolean).join(": "), reply);
    return value;
  }

  /** The same, with the input in the address, which leaves the body free for an upload. */
  callByAddress(route: string, input: unknown, options?: CallOptions) {
    return this.call(`${route}?${new URLSearchParams({ input: toJson(input) })}`, undefined, options);
  }
}
