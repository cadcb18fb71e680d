import { Command } from "commander";
import { describe, expect, test } from "vitest";
import type { Connection } from "@/lib/server/arango/connection";
import { folderSources } from "@/lib/server/transfer/dump/dump-files";
import { restoreDump } from "@/lib/server/transfer/dump/restore-dump";
import { importFiles } from "@/lib/server/transfer/import/import-files";
import { fileSource, type Source } from "@/lib/server/transfer/import/read/source";
import { sourceOf } from "@/testing/import-harness";
import { restoreHarness } from "@/testing/restore-harness";
import { sharedFile } from "@/testing/shared-material";
import { storedIn } from "@/testing/stored-in";
import { testDatabases } from "@/testing/test-databases";
import { TOOL_FILES } from "@/testing/tool-files";
import { addImportFlags, type ImportFlags } from "./import-flags";
import { mappingFromFlags } from "./mapping-from-flags";

const { newDatabase } = testDatabases();
const { safetyFolder } = restoreHarness();

async function run(db: Connection, source: Source, line: string) {
  const flags = addImportFlags(new Command()).parse(`--create-collection true ${line}`.trim().split(" "), {
    from: "user",
  });
  const mapping = await (await mappingFromFlags(flags.opts<ImportFlags>()))(source);
  const reasons: string[] = [];
  const onRejected = (more: { reason: string }[]) => void reasons.push(...more.map(({ reason }) => reason));
  const report = await importFiles(db, [{ source, mapping }], { onRejected, dryRun: flags.opts().dryRun });
  return {
    ...report,
    reasons,
    created: Object.fromEntries(report.tallies.map(({ collection, created }) => [collection, created])),
  };
}

const toolFile = (name: keyof typeof TOOL_FILES) => sourceOf(name, TOOL_FILES[name]);
const endsIn = async (db: Connection, collection: string) =>
  (await storedIn(db, collection)).map(({ _from, _to }) => `${_from} ${_to}`);

test("the flags make vertices from a list's items, and one edge for each pair", async () => {
  const db = await newDatabase();
  const films = sourceOf("films.csv", "title,genres\nA/B,x|y\nA/B,x\nC,\n");
  const ends =
    "--translate title=_from --translate genres=_to --from-collection-prefix films --to-collection-prefix genres";
  const report = await run(
    db,
    films,
    `--collection has ${ends} --create-vertices --split-to | --one-edge-per-pair`,
  );
  expect(report).toMatchObject({ reasons: [], created: { films: 1, genres: 2, has: 2 } });
  expect(await storedIn(db, "films")).toEqual([{ _key: "A%2FB", name: "A/B" }]);
});

test("each label and type gets a collection, and the edges find their ends; the dry run foretells it", async () => {
  const db = await newDatabase();
  const created = { ship: 1, pilot: 1, pilot_edges: 1, tows: 1 };
  for (const flag of ["--dry-run", ""]) {
    const report = await run(db, toolFile("tinkerpop.xml"), `--collection-per-label true ${flag}`);
    expect(report).toMatchObject({ reasons: [], failure: undefined });
    expect(report.created).toEqual(created);
  }
  expect(await endsIn(db, "pilot_edges")).toEqual(["pilot/2 ship/1"]);
  const byGroup = await run(db, toolFile("d3-by-place.json"), "--collection crew --label-attribute group");
  expect(byGroup.created).toEqual({ crew_1: 1, crew_2: 1, crew_edges: 1 });
  expect(await endsIn(db, "crew_edges")).toEqual(["crew_2/1 crew_1/0"]);
  const many = sourceOf(
    "a.csv",
    `type\n${Array.from({ length: 201 }, (_, index) => `t${index}`).join("\n")}`,
  );
  expect((await run(db, many, "--collection-per-label true --dry-run")).failure?.message).toContain(
    "more than 200 labels",
  );
});

test("neo4j-admin's files, one command each, are joined by their ID spaces", async () => {
  const db = await newDatabase();
  await run(db, toolFile("ships.csv"), "--collection ships");
  await run(db, toolFile("ports.csv"), "--collection-per-label");
  expect((await run(db, toolFile("calls.csv"), "--collection calls")).reasons).toEqual([]);
  expect(await endsIn(db, "calls")).toEqual(["ships/1 Port/1", "ships/2 Port/1"]);
  const withoutSpaces = sourceOf("a.csv", ":START_ID,:END_ID\n2,2\n2,1\n2,9\n");
  expect((await run(db, withoutSpaces, "--collection more")).reasons).toEqual([
    expect.stringMatching(/“1”, is a key in (ships and Port|Port and ships)/),
    expect.stringContaining("“9”, is the key of no vertex"),
  ]);
});

const shared = sharedFile("files");

describe.skipIf(!shared)("the shared files give their right values", () => {
  const pair = { rows: [{ _key: "a" }, { _key: "b" }], edges: [{ _from: "rows/a", _to: "rows/b" }] };
  const staff = (Name: string, Job: string, Age: number, Town: string, Team: string, Desk: number) => ({
    Name,
    Job,
    Age,
    Town,
    Team,
    Desk,
  });
  const RIGHT: Record<string, { rows: object[]; edges?: object[]; note?: string }> = {
    "labels.graphml": {
      rows: [{ labels: ["Person"] }, { labels: ["Song"] }],
      edges: [{ label: "wrote" }, { label: "sang" }],
    },
    "nested.graphml": {
      rows: [{ _key: "ann", parent: "team" }, { _key: "bo" }, { _key: "team" }],
      note: "undirected edges are stored one way",
    },
    "nan.graphml": {
      rows: [{ score: 1.5 }, expect.not.objectContaining({ score: null }), { years: [1999, 2003] }],
      edges: [{ _to: "rows/b" }, { _to: "rows/c" }],
      note: "“score” is NaN",
    },
    "group.graphml": { rows: [{ label: "Sales" }] },
    "graph.gexf": pair,
    "graph.json": pair,
    "graph.cyjs": pair,
    "edges.txt": {
      rows: [
        { from: "a", to: "b" },
        { from: "b", to: "c" },
      ],
    },
    "headerless.csv": {
      rows: ["Ann", "Bo", "Cy"].map((name) => ({ "column 1": name })),
      note: "Line 1 looks like data",
    },
    "records.tsv --type tsv": {
      rows: [{ title: '"Untitled', year: 1977 }, { id: 2 }, { title: 'Single 12"' }, { id: 4 }],
    },
    "parts.csv": {
      rows: [
        { _key: "p1", version: "1.10", year: 1999 },
        { _key: "p2", version: "1.1" },
        { _key: "p3", version: "2E4" },
      ],
    },
    "mongo.jsonl": { rows: [{ _key: "64b000000000000000000001" }, { _key: "7" }] },
    "apoc.csv": {
      rows: [
        { _key: "0", name: "Ann" },
        { _key: "1", name: "Bo" },
      ],
      edges: [{ _from: "rows/0", _to: "rows/1", label: "KNOWS" }],
    },
    "teams.xlsx": { rows: [{ team: "red" }, { name: "Bo", team: "red" }, { team: "blue" }] },
    "errors.xlsx --remove-attribute ratio": { rows: [{ name: "Ann" }, { name: "Bo" }] },
    "notes.xlsx": {
      rows: [staff("Ann", "pilot", 40, "York", "red", 1), staff("Bo", "cook", 35, "Hull", "blue", 2)],
    },
    "flat.xlsx": { rows: [{ name: "Ann", age: 40 }] },
  };

  test.each(Object.entries(RIGHT))("%s", async (line, { rows, edges, note }) => {
    const [name, ...flags] = line.split(" ");
    const db = await newDatabase();
    const report = await run(
      db,
      await fileSource(`${shared}/${name}`),
      `--collection rows ${flags.join(" ")}`,
    );
    expect(report).toMatchObject({ reasons: [], failure: undefined });
    expect(await storedIn(db)).toMatchObject(rows);
    if (edges) expect(await storedIn(db, "rows_edges")).toMatchObject(edges);
    if (note) expect(report.notes).toContainEqual(expect.stringContaining(note));
  });

  async function restored(name: string, allDatabases = false) {
    const db = allDatabases ? (await newDatabase()).use("_system") : await newDatabase();
    const options = { overwrite: false, createDatabase: allDatabases, allDatabases, safetyFolder };
    expect(
      (await restoreDump(db, await folderSources(`${shared}/${name}`), options)).failure,
    ).toBeUndefined();
    return db;
  }

  test("the dumps", async () => {
    expect(await storedIn(await restored("dump-edge-marker"), "roads")).toHaveLength(1);
    expect(await storedIn(await restored("dump-removal-marker"), "towns")).toMatchObject([{ _key: "a" }]);
    const old = await restored("dump-old-index");
    expect(await old.request("GET", "/_api/index", { search: { collection: "towns" } })).toMatchObject({
      indexes: [{ type: "primary" }, { type: "geo" }, { unique: true }],
    });
    const shop = (await restored("dump-all-databases", true)).use("shop");
    expect(await storedIn(shop, "items")).not.toEqual([]);
    await shop.use("_system").request("DELETE", "/_api/database/shop");
    const users = await restored("dump-last-value");
    expect(await users.request("POST", "/_api/document/users", { body: {} })).toMatchObject({ _key: "4" });
  });
});
