import type { ContractClient } from "./client";
import { DATABASE } from "./seed";

const base = `/api/db/${DATABASE}`;

/** What holds for every route, shown on a plain one, a streamed one and a download. */
export async function protocolCalls(api: ContractClient) {
  const id = "people/cy";
  await api.call("documents/read", { id }, { as: "a 64-bit integer and __proto__" });
  await api.callByAddress("documents/read", { id }, { as: "input in the address" });
  const body = '{"id":"people/bob"}';
  await api.callByAddress("documents/read", { id }, { as: "the address before the body", body });
  const form = { "content-type": "application/x-www-form-urlencoded" };
  await api.call(
    "documents/read",
    { id },
    { as: "JSON labelled as a form, as curl sends it", headers: form },
  );
  await api.call("documents/read", { id, unknown: 1 }, { as: "an unknown attribute" });
  await api.call("proposals/count", undefined, { as: "an empty body" });
  await api.call("/api/db/missing/outline", {}, { as: "an unknown database" });
  const wanted = { source: { kind: "collection", name: "cars" }, format: "csv" };
  await api.callByAddress("export", { wanted }, { as: "input in the address" });
  await api.call("export", { wanted }, { as: "JSON labelled as a form, as curl sends it", headers: form });

  for (const route of ["documents/read", "health/check", "export"]) {
    await api.call(route, { id: 7, graph: 7, wanted: 7 }, { as: "invalid input" });
    await api.call(route, undefined, { as: "missing input" });
    await api.call(route, undefined, { as: "not JSON", body: "{" });
    await api.call(route, {}, { as: "signed out", headers: { cookie: "" } });
    await api.call(route, {}, { as: "from another site", headers: { origin: "https://example.org" } });
    await api.call(route, undefined, { as: "GET", method: "GET" });
    const { status, headers } = await api.fetch(`${base}/${route}`, { method: "OPTIONS" });
    api.keep(`${route}: OPTIONS`, { status, allow: headers.get("allow") });
  }
  for (const route of ["outline", "health/check"]) {
    const reply = await api.fetch(`${base}/${route}`, { body: '{"graph":"town"}' });
    await reply.text();
    const header = (name: string) => reply.headers.get(name);
    api.keep(`${route}: caching`, [header("cache-control"), header("x-accel-buffering")]);
  }
  for (const route of ["missing", "table", "table/page/more", "constructor"])
    api.keep(`${route}: an unknown route`, (await api.fetch(`${base}/${route}`)).status);
}

export async function sessionCalls(api: ContractClient) {
  const signedOut = { as: "signed out", headers: { cookie: "" } };
  await api.call("/healthz", undefined, { ...signedOut, method: "GET" });
  await api.call("/api/session");
  await api.call("/api/session?renew", undefined, { as: "renew" });
  await api.call("/api/session", undefined, signedOut);
  await api.call("/api/session", undefined, { as: "DELETE", method: "DELETE" });
  const { headers } = await api.fetch("/api/session", { method: "DELETE" });
  api.keep(
    "/api/session: cookies after DELETE",
    headers.getSetCookie().map((cookie) => cookie.split(";")[0]),
  );
}
