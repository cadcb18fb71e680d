import type { ContractClient } from "./client";
import { PEOPLE, TOWN as scope, TRAVERSAL } from "./inputs";
import { shapeOf } from "./placeholders";
import { BIG, DATABASE } from "./seed";

const [ada, bob, cy] = ["people/ada", "people/bob", "people/cy"];

export async function catalogueCalls(api: ContractClient) {
  await api.call("outline", {});
  await api.call("counts", {});
  await api.call("databases", {});
  await api.call("users", {});
  await api.call("users/graphs", { database: DATABASE });
  await api.call("users/rights", { user: "editor" });
  await api.call("monitoring/cluster", {});
  await api.call("monitoring/figures", {}, { pin: shapeOf });
  await api.call("monitoring/queries", {});
  await api.call("monitoring/sizes", {}, { pin: shapeOf });
  await api.call("monitoring/timings", {}, { pin: shapeOf });
}

export async function documentCalls(api: ContractClient) {
  await api.call("documents/read", { id: ada });
  await api.call("documents/read", { id: "people/missing" }, { as: "missing" });
  await api.call("documents/edges", { id: bob });
  await api.call("documents/deletion", { ids: [bob] });
  await api.call("documents/search", { collections: ["people", "cars"], text: "ad" });
  await api.call("documents/shape", { collection: "people" });
  await api.call("table/page", PEOPLE);
  const after = { key: "bob", value: "Bob" };
  await api.call("table/page", { ...PEOPLE, descending: true, after }, { as: "backwards from Bob" });
  await api.call("table/count", PEOPLE);
  await api.call("table/edges", PEOPLE);
  const large = {
    collection: "large",
    filter: [{ path: ["n"], is: ">", value: 7 }],
    sort: "n",
    descending: false,
  };
  await api.call("table/page", large, {
    as: "one of many",
    pin: (page) => ({ ...page, items: page.items.length }),
  });
  await api.call("table/index-advice", large);
  await api.call("table/create-index", large);
  await api.call("table/index-advice", large, { as: "with the index" });
}

export async function explorerCalls(api: ContractClient) {
  const around = { scope, ids: [bob], drawn: [bob], direction: "any", limit: 10 };
  await api.call("explore/attributes", { ids: [ada, cy], attributes: ["born", "serial", "__proto__"] });
  await api.call("explore/connect", { scope, ids: [ada], drawn: [bob] });
  await api.call("explore/edge-counts", { scope, id: bob });
  await api.call("explore/expand", around);
  await api.call(
    "explore/expand",
    { ...around, direction: "outbound", collection: "knows", limit: 1 },
    { as: "limited" },
  );
  await api.call("explore/find", { scope, drawn: [], limit: 10, conditions: [], isolated: true });
  await api.call("explore/neighbours", { scope, ids: [ada, bob] });
  await api.call("explore/rows", { scope, vertexIds: [ada], edgeIds: ["knows/ab"] });
  for (const mode of ["reach", "shortest", "all-shortest", "k-shortest", "all-paths", "common"]) {
    const traversal = { ...TRAVERSAL, mode, starts: [ada], target: cy, depth: 2 };
    await api.call("explore/traverse", { scope, traversal }, { as: mode });
  }
}

export async function consoleCalls(api: ContractClient) {
  const names = {
    query: "FOR p IN people FILTER p.born > @year SORT p._key RETURN p.name",
    bindVars: { year: 1815 },
  };
  await api.call("console/run", names);
  await api.call("console/explain", names);
  await api.call("console/run", { query: "RETURN (", bindVars: {} }, { as: "a syntax error" });
  const exact = { query: "RETURN @value", bindVars: { value: { serial: BIG, ["__proto__"]: { a: 1 } } } };
  await api.call("console/run", exact, { as: "a 64-bit integer and __proto__" });
  await api.call("console/sample", { collection: "people" });
  await api.call("console/graph", { ids: [ada, "knows/bc"] });
  await api.call("console/query-graph", { query: 'RETURN DOCUMENT("knows/ab")', bindVars: {} });

  const counted = (batch) => ({ ...batch, rows: [batch.rows[0], batch.rows.length] });
  const { batch } = await api.call(
    "console/run",
    { query: "FOR n IN 1..1200 RETURN n", bindVars: {} },
    { as: "in batches", pin: (run) => ({ ...run, batch: counted(run.batch) }) },
  );
  const { cursor } = batch;
  await api.call("console/next", { cursor }, { pin: counted });
  await api.call("console/close", { cursor });
  await api.call("console/next", { cursor }, { as: "closed" });
}

export async function teamCalls(api: ContractClient) {
  await api.call("proposals/count", {});
  await api.call("proposals/list", { closed: false, mine: false });
  await api.call("proposals/review", { key: "p1" });
  await api.call("proposals/vertices", { key: "p1" });
  await api.call("saved-items", { kind: "note" });
  await api.call("saved-items/open", { kind: "note", name: "Shelves" });
  await api.call("saved-items/open", { kind: "note", name: "Gone" }, { as: "missing" });
  await api.call("history/comments", { subject: ada });
  await api.call("history/retention", {});
  await api.call("history/expired", { days: 1 });
  await api.call("history/unfinished", {});
}

export async function exportCalls(api: ContractClient) {
  const people = { kind: "collection", name: "people" };
  for (const format of ["jsonl", "json", "csv", "xlsx"])
    await api.call("export", { wanted: { source: people, format } }, { as: format });
  const town = { kind: "graph", name: "town" };
  await api.call("export", { wanted: { source: town, format: "graphml" } }, { as: "graphml" });
  const query = { kind: "query", name: "sums", query: "RETURN { sum: @n + 1 }", bindVars: { n: 1 } };
  await api.call("export", { wanted: { source: query, format: "csv" } }, { as: "a query" });
  const missing = { kind: "collection", name: "missing" };
  await api.call("export", { wanted: { source: missing, format: "csv" } }, { as: "missing" });
  // A form with enctype="text/plain" sends `name=value`. The release chose both so that this is JSON.
  await api.call("export", undefined, {
    as: "the download form",
    headers: { "content-type": "text/plain" },
    body: '{"sign":"=","wanted":{"source":{"kind":"collection","name":"cars"},"format":"jsonl"}}\r\n',
  });
  await api.call("/api/db/small/export", { wanted: { format: "dump" } }, { as: "dump" });
}
