import { rmSync, writeFileSync } from "node:fs";
import Sqlite from "better-sqlite3";
import { expect, test } from "@/e2e/support/test";
import type { Connection } from "@/lib/server/arango/connection";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { median, report } from "./measure";
import { peakOf, reportGrowth } from "./peak-memory";

const ROWS = 1_000_000;
/** About the megabyte that the command sends at a time. */
const BATCH_ROWS = 10_000;
const ROUNDS = 3;

function linesOf(count: number): string[] {
  return Array.from({ length: count }, (_, n) =>
    JSON.stringify({
      _key: `user${n}`,
      name: `User ${n}`,
      age: n % 90,
      active: n % 3 > 0,
      tags: ["a", `t${n % 50}`],
    }),
  );
}

function fileOf(lines: string[]): string {
  const file = test.info().outputPath(`${lines.length}.jsonl`);
  writeFileSync(file, lines.join("\n"));
  return file;
}

async function millisecondsOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Times `fill` on a new collection. */
async function timeFilling(db: Connection, fill: () => Promise<unknown>): Promise<number> {
  await db.request("POST", "/_api/collection", { body: { name: "rows" } });
  const time = await millisecondsOf(fill);
  expect(await countDocuments(db, "rows")).toBe(ROWS);
  await db.request("DELETE", "/_api/collection/rows");
  return time;
}

/** The engine's table, key index and settings, with keys and bodies ready and a transaction for each batch. */
async function timeBareInserts(batches: string[][]): Promise<number> {
  const file = test.info().outputPath("bare.sqlite");
  const sql = new Sqlite(file);
  const settings = [
    "locking_mode=EXCLUSIVE",
    "journal_mode=WAL",
    "synchronous=NORMAL",
    "cache_size=-65536",
    "wal_autocheckpoint=8000",
  ];
  for (const setting of settings) sql.pragma(setting);
  sql.exec("CREATE TABLE documents (id INTEGER PRIMARY KEY, key TEXT UNIQUE, body TEXT)");
  const insert = sql.prepare("INSERT INTO documents (key, body) VALUES (?, ?)");
  const ready = batches.map((batch) => batch.map((line) => [line.split('"')[3], line]));
  const insertAll = sql.transaction((rows: unknown[][]) =>
    rows.forEach(([key, body]) => insert.run(key, body)),
  );
  const time = await millisecondsOf(() => ready.forEach((rows) => insertAll(rows)));
  sql.close();
  rmSync(file);
  return time;
}

test("importing a million rows", async ({ db, cli }) => {
  const lines = linesOf(ROWS);
  const file = fileOf(lines);
  const batches = Array.from({ length: ROWS / BATCH_ROWS }, (_, index) =>
    lines.slice(index * BATCH_ROWS, (index + 1) * BATCH_ROWS),
  );
  const bodies = batches.map((batch) => batch.join("\n"));
  const post = async (): Promise<void> => {
    const waiting = bodies.values();
    const sender = async (): Promise<void> => {
      for (const text of waiting)
        await db.request("POST", "/_api/import", { search: { collection: "rows", type: "documents" }, text });
    };
    await Promise.all([sender(), sender()]);
  };
  const times = { command: [] as number[], route: [] as number[], sqlite: [] as number[] };
  for (let round = 0; round < ROUNDS; round++) {
    times.command.push(await timeFilling(db, () => peakOf(cli, "import", file, "--collection", "rows")));
    times.route.push(await timeFilling(db, post));
    times.sqlite.push(await timeBareInserts(batches));
  }
  const measured = { what: "import 1,000,000 JSON Lines rows", unit: "ms", ours: median(times.command) };
  report({ ...measured, against: "posting them ready-made", baseline: median(times.route), atMost: 1.3 });
  report({
    ...measured,
    against: "bare better-sqlite3 inserts",
    baseline: median(times.sqlite),
    atMost: 2.5,
  });
  rmSync(file);
});

test("memory at ten times the rows", async ({ cli }) => {
  async function peaksAt(count: number): Promise<Map<string, number>> {
    const peaks = new Map<string, number>();
    const [file, rows] = [fileOf(linesOf(count)), `rows${count}`];
    const load = (path: string, into: string): Promise<number> =>
      peakOf(cli, "import", path, "--collection", into, "--create-collection");
    peaks.set("import jsonl", await load(file, rows));
    for (const type of ["jsonl", "json", "csv"]) {
      const output = `${file}.${type}`;
      peaks.set(`export ${type}`, await peakOf(cli, "export", "--collection", rows, "--output", output));
      if (type !== "jsonl") peaks.set(`import ${type}`, await load(output, rows + type));
      rmSync(output);
    }
    rmSync(file);
    return peaks;
  }
  reportGrowth(await peaksAt(ROWS / 10), await peaksAt(ROWS));
});
