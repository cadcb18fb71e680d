// Loaded into every process of the product that a browser test starts. It notes what each sends to the
// database, for conformance.teardown.ts to check.
import { AsyncLocalStorage } from "node:async_hooks";
import { subscribe } from "node:diagnostics_channel";
import { appendFileSync, mkdirSync } from "node:fs";
import path from "node:path";

const folder = process.env.RECORD_REQUESTS_IN;
const seen = new Set();
const cause = new AsyncLocalStorage();
/** These carry users' documents, which may be large, and of which only the outer form matters. */
const CARRIES_DOCUMENTS = /\/_api\/(document|import)\b/;
const MAX_BIND_CHARACTERS = 500;

subscribe("http.server.request.start", ({ request }) => cause.enterWith(request.url.split("?")[0]));

function summarise(url, text) {
  if (!text) return undefined;
  if (url.pathname.endsWith("/_api/import")) return "";
  if (CARRIES_DOCUMENTS.test(url.pathname)) return text.startsWith("[") ? [] : {};
  const body = JSON.parse(text, (name, value) => (/^passw/.test(name) ? "" : value));
  for (const [name, value] of Object.entries(body?.bindVars ?? {})) {
    if (JSON.stringify(value).length > MAX_BIND_CHARACTERS)
      body.bindVars[name] = Array.isArray(value) ? [] : "";
  }
  if (typeof body?.query === "string") body.query = body.query.replace(/edgewise [\w-]{36}/, "edgewise");
  return body;
}

function record({ method, origin, path: address }, sent, sender) {
  const url = new URL(address, origin);
  const body = summarise(url, sent?.toString());
  const line = JSON.stringify({ method, path: url.pathname, search: url.search, body, sender });
  const form = line.replace(/\d+/g, "0");
  if (seen.has(form)) return;
  seen.add(form);
  mkdirSync(folder, { recursive: true });
  appendFileSync(path.join(folder, `${process.pid}.jsonl`), `${line}\n`);
}

/** `fetch` hands undici its body as a stream, which can be read only once. */
async function* recordingBody(request, body, sender) {
  const chunks = [];
  for await (const chunk of body) {
    chunks.push(Buffer.from(chunk));
    yield chunk;
  }
  record(request, Buffer.concat(chunks), sender);
}

subscribe("undici:request:create", ({ request }) => {
  if (!/\/_(api|admin|open)\//.test(request.path)) return;
  const words = process.argv.slice(2).filter((word) => /^(--)?[a-z]+$/.test(word));
  const sender = cause.getStore() ?? words.join(" ");
  if (request.body) request.body = recordingBody(request, request.body, sender);
  else record(request, undefined, sender);
});
