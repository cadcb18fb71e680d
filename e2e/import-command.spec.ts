import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { aql } from "@/lib/domain/aql/aql";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { readGraph } from "@/lib/server/catalogue/graphs";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { sharedFile } from "@/testing/shared-material";
import { storedIn } from "@/testing/stored-in";
import { startCommand } from "./support/command";
import { expect, test, uniqueName } from "./support/test";

const flights = sharedFile("data/flights");
const INTO_ROWS = ["--collection", "rows", "--create-collection", "true"];

function fileWith(name: string, content: string | Buffer) {
  const file = test.info().outputPath(name);
  writeFileSync(file, content);
  return file;
}

test("the flights files import as they are", async ({ cli, db }) => {
  test.skip(!flights, "../shared is absent");
  const edgeDefinitions = [{ collection: "flights", from: ["airports"], to: ["airports"] }];
  await db.request("POST", "/_api/gharial", { body: { name: "routes", edgeDefinitions } });
  const load = (name: string, ...more: string[]) =>
    cli(["import", "--file", `${flights}/${name}.csv`, "--type", "csv", "--collection", name, ...more]);
  expect(await load("airports", "--translate", "id=_key")).toMatchObject({
    status: 0,
    stdout: "airports: 6,459 rows read: 6,459 created, 0 updated, 0 ignored, 0 rejected\n",
  });
  const ends = ["--translate", "source airport id=_from", "--translate", "destination airport id=_to"];
  const prefixes = ["--from-collection-prefix", "airports", "--to-collection-prefix", "airports"];
  expect(await load("flights", ...ends, ...prefixes)).toMatchObject({ status: 0 });
  expect(await countDocuments(db, "flights")).toBe(67_663);
  expect(await db.request("GET", "/_api/document/airports/1")).toMatchObject({
    Name: "Goroka Airport",
    Altitude: 5282,
  });
  const [whole] = await db.query(aql`
    LET ids = (FOR airport IN airports RETURN airport._id)
    FOR flight IN flights FILTER flight._from IN ids AND flight._to IN ids COLLECT WITH COUNT INTO count RETURN count`);
  expect(whole).toBe(67_637);
});

test("arangoimport's flags keep their meaning", async ({ cli, db }) => {
  const flags = {
    file: "-",
    type: "csv",
    separator: "|",
    quote: "'",
    "backslash-escape": "true",
    "skip-lines": "1",
    "headers-file": fileWith("headers.csv", "id|first|last|zip|age|secret\n"),
    translate: "id=_key",
    convert: "false",
    datatype: "age=number",
    "remove-attribute": "secret",
    "merge-attributes": "name=[first] [last]",
    "ignore-missing": "true",
    "on-duplicate": "update",
    "batch-size": "10",
    threads: "4",
    progress: "false",
    "max-errors": "1",
  };
  const input = "made on Monday\n007|Ann|'O\\'Neil'|12345|40|x\n007|Ann|'O\\'Neil'|12345|41\n";
  const args = Object.entries(flags).map(([name, value]) => `--${name}=${value}`);
  expect(await cli(["import", ...INTO_ROWS, ...args], { input })).toMatchObject({ status: 0, stderr: "" });
  expect(await storedIn(db)).toEqual([
    { _key: "007", first: "Ann", last: "O'Neil", name: "Ann O'Neil", zip: "12345", age: 41 },
  ]);

  const packed = fileWith("rows.jsonl.gz", gzipSync('{"_key":"new"}'));
  expect(
    await cli(["import", packed, "--collection", "rows", "--type", "auto", "--overwrite"]),
  ).toMatchObject({ status: 0 });
  expect(await storedIn(db)).toEqual([{ _key: "new" }]);
});

test("rejected rows give status 2, their lines and a file; a failure gives 1 and names the flag", async ({
  cli,
}) => {
  const file = fileWith("edges.jsonl", '{"_from":"v/a","_to":"v/b"}\n{"_from":"a","_to":"b"}\n');
  expect(await cli(["import", file, "--collection", "rows"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no collection “rows”.*--create-collection/),
  });
  const rejected = test.info().outputPath("rejected.csv");
  const result = await cli([
    "import",
    file,
    ...INTO_ROWS,
    "--create-collection-type",
    "edge",
    "--rejected-file",
    rejected,
  ]);
  expect(result).toMatchObject({ status: 2, stdout: expect.stringContaining("2 rows read: 1 created") });
  expect(result.stderr).toMatch(/edges.jsonl, line 2: .*--from-collection-prefix/);
  expect(readFileSync(rejected, "utf8")).toContain('"edges.jsonl",2,"rows"');
  expect(await cli(["import", "--file", "nowhere.csv"])).toMatchObject({
    status: 1,
    stderr: "There is no file nowhere.csv.\n",
  });
});

test("a flat table becomes a graph, and a killed import is in the history", async ({ cli, db, edgewise }) => {
  const films = fileWith("films.csv", "title,genres\nAmélie,Comedy|Romance\nUp,Comedy\nHeat,\n");
  expect(await cli(["import", films, "--as-graph"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("genres: 2 vertices made"),
    stderr: expect.stringContaining("The graph is films."),
  });
  const comedies = aql`FOR film IN 1 INBOUND "genres/Comedy" GRAPH "films" SORT film.name RETURN film.name`;
  expect(await db.query(comedies)).toEqual(["Amélie", "Up"]);

  await enableTeamFeatures(db);
  const slowly = [fileWith("many.jsonl", "{}\n".repeat(200_000)), ...INTO_ROWS, "--batch-size", "10"];
  const server = { ...edgewise.root, endpoint: edgewise.databaseUrl, database: db.database };
  const signIn = Object.entries(server).map(([name, value]) => `--server.${name}=${value}`);
  const command = startCommand(["import", ...slowly, ...signIn]);
  await expect.poll(() => countDocuments(db, "rows").catch(() => 0), { intervals: [20] }).toBeGreaterThan(0);
  command.signal("SIGKILL");
  expect(await command.ended).toMatchObject({ status: null });
  expect(await storedIn(db, "edgewise_history")).toMatchObject([
    { kind: "import", label: "Imported many.jsonl (not to the end)", collections: ["rows"] },
  ]);
});

test("an example graph travels to another database as a file, and as a dump", async ({ cli, db }) => {
  expect(await cli(["example", "social"])).toMatchObject({ status: 0 });
  const copy = db.use(uniqueName("edgewise_test"));
  const into = ["--server.database", copy.database, "--create-database", "true"];
  const dump = test.info().outputPath("dump");
  mkdirSync(dump, { recursive: true });
  expect(await cli(["export", "--type", "dump", "--output", dump])).toMatchObject({ status: 0 });
  expect(readdirSync(dump)).toContain("dump.json");
  expect(await cli(["import", "--file", dump, ...into])).toMatchObject({ status: 0 });
  expect((await readGraph(copy, "social")).edgeDefinitions).toEqual(
    (await readGraph(db, "social")).edgeDefinitions,
  );

  await copy.request("DELETE", "/_api/gharial/social", { search: { dropCollections: true } });
  const { stdout: input } = await cli(["export", "--graph", "social", "--type", "graphml"]);
  expect(await cli(["import", "--file", "-", "--create-collection", ...into], { input })).toMatchObject({
    status: 0,
  });
  for (const name of ["female", "male", "relation"])
    expect(await storedIn(copy, name)).toEqual(await storedIn(db, name));
  await db.use("_system").request("DELETE", `/_api/database/${copy.database}`);
});

test("the Debian example reads a gzipped Packages file", async ({ cli, db }) => {
  const file = fileWith(
    "Packages.gz",
    gzipSync("Package: a\nDepends: b (>= 1)\nRecommends: c\n\nPackage: b\n"),
  );
  expect(await cli(["example", "debian", file])).toMatchObject({ status: 0 });
  expect(
    await db.query(aql`FOR p IN 1 OUTBOUND "packages/a" GRAPH "debian" SORT p.name RETURN p.name`),
  ).toEqual(["b", "c"]);
});

test("an export that fails half way never looks complete", async ({ cli }) => {
  const query = ["export", "--query", 'FOR n IN 1..@last RETURN n < 20000 ? n : FAIL("late")', "--bind-vars"];
  expect(await cli([...query, '{"last":2}'])).toMatchObject({ status: 0, stdout: "1\n2\n" });
  const piped = await cli([...query, '{"last":20000}']);
  expect(piped).toMatchObject({ status: 1, stderr: expect.stringContaining("late") });
  expect(piped.stdout).toMatch(/INCOMPLETE\n$/);
  const output = fileWith("old.jsonl", "old");
  expect(await cli([...query, '{"last":20000}', "--output", output])).toMatchObject({ status: 1 });
  expect(readdirSync(test.info().outputPath())).toEqual(["old.jsonl"]);
  expect(readFileSync(output, "utf8")).toBe("old");
});
