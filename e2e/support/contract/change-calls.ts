import type { ContractClient } from "./client";
import { PEOPLE } from "./inputs";
import { toJson } from "./json-text";
import { BIG } from "./seed";

const revOf = async (api: ContractClient, id: string, when: string) =>
  (await api.call("documents/read", { id }, { as: `${id} ${when}` }))._rev;

export async function editCalls(api: ContractClient) {
  const id = "people/bob";
  const edit = {
    kind: "edit",
    id,
    rev: await revOf(api, id, "before the edit"),
    edits: [{ path: ["born"], from: 1900, to: 1901 }],
  };
  const document = { _key: "eve", name: "Eve", serial: -BIG, ["__proto__"]: { a: 1 } };
  const changes = [edit, { kind: "create", collection: "people", document }];
  await api.call("documents/batches", { changes, label: "Two changes" });
  await revOf(api, "people/eve", "as created");
  const stale = { ...edit, edits: [{ path: ["born"], from: 1900, to: 1902 }] };
  await api.call("documents/batches", { changes: [stale] }, { as: "a conflict" });

  const activity = await api.call("history/activity", { user: "root", collection: "people" });
  const entry = activity.items[0]._key;
  await api.call("history/differences", { entry });
  await api.call("history/timeline", { id });
  await api.call("history/revert-plan", { entry });
  await api.call("history/revert", { entry });
  await revOf(api, id, "after the revert");

  const filter = [{ path: ["name"], is: "==", value: "Alone" }];
  const bulk = { ...PEOPLE, filter, operation: { kind: "set", path: ["seen"], value: true } };
  await api.call("table/bulk-changes", bulk);
  await api.call("table/bulk", bulk);

  const insert = { query: 'INSERT { _key: "bus" } INTO cars', bindVars: {} };
  await api.call("console/run", insert, { as: "a write that is not allowed yet" });
  await api.call("console/run", { ...insert, mayWrite: true }, { as: "a write" });
}

export async function curationCalls(api: ContractClient) {
  await api.call("health/check", { graph: "town" });
  const repair = { kind: "delete-dangling", collection: "knows" };
  await api.call("health/preview", repair);
  await api.call("health/repair", { repair });

  await api.call("merge/duplicates", { collection: "people", paths: [["name"]] });
  const ids = ["people/ada", "people/ada2"];
  await api.call("merge/compare", { ids });
  const revs = [await revOf(api, ids[0], "before the merge"), await revOf(api, ids[1], "before the merge")];
  const merge = { ids, revs, picks: [["born", ids[1]]] };
  await api.call("merge/plan", merge);
  await api.call("merge/batches", merge);
  await revOf(api, ids[0], "after the merge");
}

export async function modelCalls(api: ContractClient) {
  await api.call("model/state", { graph: "town", also: ["hubs"] });
  await api.call("model/storage", { graph: "town" });
  await api.call("model/suggest", { collection: "people" });
  await api.call("model/propose", { collections: ["knows"] });
  const blank = { graph: null, collections: [], drop: [] };
  const collections = [
    {
      name: "stops",
      type: "document",
      from: [],
      to: [],
      indexes: [{ type: "persistent", fields: ["name"] }],
    },
    { name: "lines", type: "edge", from: ["stops"], to: ["stops"] },
  ];
  const revision = {
    model: { graph: { name: "transit" }, collections, drop: [] },
    baseline: { model: blank, outside: [] },
  };
  const { fingerprint } = await api.call("model/plan", revision);
  await api.call(
    "model/apply",
    { ...revision, fingerprint: "stale", mayDestroy: [] },
    { as: "a stale plan" },
  );
  await api.call("model/apply", { ...revision, fingerprint, mayDestroy: [] });
  await api.call("model/state", { graph: "transit" }, { as: "as applied" });
  await api.call("model/copy", { source: "town", name: "town_copy", type: "general", suffix: "_copy" });
}

export async function importCalls(api: ContractClient) {
  const csv = `_key,name,serial\ntram,Tram,${BIG}\nvan,Taken,2\n`;
  const file = { name: "cars.csv", size: csv.length };
  await api.callByAddress("import/preview", { ...file, partial: false, read: {} }, { body: csv });
  const mapping = { version: 1, read: {}, targets: [{ collection: "cars" }] };
  for (const dryRun of [true, false]) {
    const job = toJson({
      kind: "files",
      files: [{ ...file, mapping }],
      runId: "run1",
      dryRun,
      finishing: false,
    });
    await api.callByAddress(
      "import/run",
      { jobSize: job.length },
      { as: dryRun ? "a dry run" : "", body: job + csv },
    );
  }
  await revOf(api, "cars/tram", "as imported");
  await api.call("import/cancel", { runId: "run1" });
}

/** What all of the above has left behind. */
export async function closingCalls(api: ContractClient) {
  await api.call("history/activity", {}, { as: "at the end" });
  await api.call("history/people", {});
  await api.call("counts", {}, { as: "at the end" });
}
