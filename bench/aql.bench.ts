import { readFileSync } from "node:fs";
import path from "node:path";
import Sqlite from "better-sqlite3";
import { parse } from "csv-parse/sync";
import { expect, test } from "@/e2e/support/test";
import { aql, collectionRef, type Query } from "@/lib/domain/aql/aql";
import type { Connection } from "@/lib/server/arango/connection";
import { sharedFile } from "@/testing/shared-material";
import { report, timeSideBySide } from "./measure";

const ROUNDS = 21;
const FRANKFURT = "airports/340";
const SMALL = 20_000;
const LOOKUPS = 2000;
const EDGES_EACH = 4;

type Row = Record<string, string | undefined>;

async function loadCsv(
  db: Connection,
  file: string,
  type: number,
  complete: (row: Row) => Row,
): Promise<Row[]> {
  const name = path.basename(file, ".csv");
  const rows = parse<Row>(readFileSync(file), { columns: true, trim: true, relax_quotes: true }).map(
    complete,
  );
  await db.request("POST", "/_api/collection", { body: { name, type } });
  await db.request("POST", "/_api/import", {
    search: { collection: name, type: "list", complete: true },
    body: rows,
  });
  return rows;
}

test("a traversal beside the bare SQLite statements", async ({ db }) => {
  const [airports, flights] = ["airports", "flights"].map((name) => sharedFile(`data/flights/${name}.csv`));
  test.skip(!airports || !flights, "The flights data is not there.");
  await loadCsv(db, airports!, 2, (row) => ({ ...row, _key: row.id }));
  const edges = await loadCsv(db, flights!, 3, (row) => ({
    ...row,
    _from: `airports/${row["source airport id"]}`,
    _to: `airports/${row["destination airport id"]}`,
  }));

  const sqlite = new Sqlite(test.info().outputPath("edges.sqlite"));
  sqlite.pragma("journal_mode = WAL");
  sqlite.exec("CREATE TABLE edges (source TEXT, target TEXT); CREATE INDEX ends ON edges (source, target)");
  const insert = sqlite.prepare("INSERT INTO edges VALUES (?, ?)");

  sqlite.transaction(() => edges.forEach(({ _from, _to }) => insert.run(_from, _to)))();
  const targets = sqlite.prepare<[string], string>("SELECT target FROM edges WHERE source = ?").pluck();
  const bare = (pick: (neighbours: string[]) => Iterable<string>) => (): Set<string> => {
    const neighbours = targets.all(FRANKFURT);
    const reached = new Set(neighbours);
    for (const neighbour of pick(neighbours)) for (const id of targets.all(neighbour)) reached.add(id);
    return reached;
  };
  const [perVertex, perPath] = [bare((ids) => new Set(ids)), bare((ids) => ids)];

  const eachVertex = aql`FOR v IN 0..2 OUTBOUND ${FRANKFURT} flights
    OPTIONS { order: "bfs", uniqueVertices: "global" } RETURN v._id`;
  const eachPath = aql`FOR v IN 0..2 OUTBOUND ${FRANKFURT} flights RETURN DISTINCT v._id`;
  for (const { form, query, statements, ...row } of [
    {
      form: "each vertex once",
      query: eachVertex,
      statements: perVertex,
      against: "a statement per vertex",
      atMost: 4,
    },
    { form: "every path", query: eachPath, statements: perPath, against: "a statement per path", atMost: 4 },
    { form: "every path", query: eachPath, statements: perVertex, against: "a statement per vertex" },
  ]) {
    const ids = (await db.query<string | null>(query)).filter((id) => id !== null);
    expect(ids).toHaveLength(1974);
    expect([...statements()]).toEqual(expect.arrayContaining(ids));
    const times = await timeSideBySide(() => db.query(query), statements, ROUNDS);
    report({ what: `Frankfurt at depth 2, ids, ${form}`, ...row, ...times });
  }
  sqlite.close();
});

/** `size` vertices with an indexed `code`, and edges from each. */
async function createGraph(db: Connection, size: number): Promise<void> {
  const [vertices, edges] = [`vertices${size}`, `edges${size}`];
  await db.request("POST", "/_api/collection", { body: { name: vertices } });
  await db.request("POST", "/_api/collection", { body: { name: edges, type: 3 } });
  await db.request("POST", "/_api/index", {
    search: { collection: vertices },
    body: { type: "persistent", fields: ["code"] },
  });
  for (let first = 0; first < size; first += SMALL) {
    const numbers = aql`FOR n IN ${first}..${first + SMALL - 1}`;
    await db.query(
      aql`${numbers} INSERT { _key: CONCAT("k", n), code: MD5(TO_STRING(n)) } IN ${collectionRef(vertices)}`,
    );
    await db.query(aql`${numbers} FOR step IN 1..${EDGES_EACH}
      INSERT { _from: CONCAT(${vertices}, "/k", n), _to: CONCAT(${vertices}, "/k", (n + step) % ${size}) } IN ${collectionRef(edges)}`);
  }
}

test("lookups in a collection ten times larger", async ({ db }) => {
  const sizes = [SMALL * 10, SMALL];
  for (const size of sizes) await createGraph(db, size);
  const lookups: Record<string, (size: number) => Query> = {
    key: (size) => aql`FOR d IN ${collectionRef(`vertices${size}`)} FILTER d._key == CONCAT("k", n)`,
    index: (size) => aql`FOR d IN ${collectionRef(`vertices${size}`)} FILTER d.code == MD5(TO_STRING(n))`,
    edge: (size) =>
      aql`FOR d IN ${collectionRef(`edges${size}`)} FILTER d._from == CONCAT(${`vertices${size}/k`}, n)`,
  };
  for (const [way, lookup] of Object.entries(lookups)) {
    const [large, small] = sizes.map((size) => {
      let done = 0;
      return async (): Promise<void> => {
        // Each round looks up other documents, spread over the whole collection.
        const numbers = Array.from({ length: LOOKUPS }, () => (done++ * 7919) % size);
        const [found] = await db.query<number>(
          aql`FOR n IN ${numbers} ${lookup(size)} FILTER d._rev COLLECT WITH COUNT INTO found RETURN found`,
        );
        expect(found).toBe(LOOKUPS * (way === "edge" ? EDGES_EACH : 1));
      };
    });
    const times = await timeSideBySide(large!, small!, ROUNDS);
    report({
      what: `${LOOKUPS} lookups by ${way}`,
      against: "a tenth of the documents",
      atMost: 1.5,
      ...times,
    });
  }
});
