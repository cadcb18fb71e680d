import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseJson } from "@/lib/domain/json/exact-json";
import { MAX_COLUMNS, MAX_NESTING, MAX_ROW_LENGTH } from "@/lib/domain/transfer/limits";
import { readRows, sourceOf } from "@/testing/import-harness";

const read = (name: string, content: string | Buffer, options = {}, target = {}) =>
  readRows(sourceOf(name, content), options, target);

const CLEAN = "_key,name,price,zip\n007,Zoë Müller,1.5,01234\n499999,Café €,1200.25,90210\n";
const DOCUMENTS = [
  { _key: "007", name: "Zoë Müller", price: 1.5, zip: "01234" },
  { _key: "499999", name: "Café €", price: 1200.25, zip: 90210 },
];

describe("a table as saved gives the clean file's documents", () => {
  const semicolons = CLEAN.replaceAll(",", ";").replaceAll(".", ",");
  test.each<[string, string | Buffer]>([
    ["clean", CLEAN],
    ["byte-order mark", `\uFEFF${CLEAN}`],
    ["UTF-16", Buffer.from(`\uFEFF${CLEAN}`, "utf16le")],
    ["UTF-16, big-endian, without a mark", Buffer.from(CLEAN, "utf16le").swap16()],
    ["windows-1252", Buffer.from(CLEAN.replace("€", "\x80"), "latin1")],
    ["semicolons and decimal commas", semicolons],
    ["grouped thousands", semicolons.replace("1200", "1.200")],
    ["Excel's sep= line", `sep=;\n${semicolons}`],
    ["tabs", CLEAN.replaceAll(",", "\t")],
    ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
    ["CR", CLEAN.replaceAll("\n", "\r")],
    ["no last line end", CLEAN.trimEnd()],
    ["blank rows", `\n${CLEAN.replaceAll("\n", "\n\n,,,\n")}`],
    ["a title", `Price list,,,\n\n${CLEAN}`],
    ["headings above the header", `Article,,Sale,\n${CLEAN}`],
    ["spaces and capitals in the header", CLEAN.replace("_key,name,", " _KEY , name ,")],
    ["gzip", gzipSync(CLEAN)],
  ])("%s", async (_, content) => {
    expect(await read("list.csv", content)).toEqual(DOCUMENTS);
    expect(await readRows(sourceOf("list.csv", content, 1))).toEqual(DOCUMENTS);
  });
});

test("what is really ambiguous is refused with its cause, and read once that is settled", async () => {
  const cyrillic = Buffer.from("name\n\xcc\xee\xf1\xea\xe2\xe0\n", "latin1");
  await expect(read("a.csv", cyrillic)).rejects.toThrow(/line 2 .*“Москва” in windows-1251/);
  expect(await read("a.csv", cyrillic, { encoding: "windows-1251" })).toEqual([{ name: "Москва" }]);
  await expect(read("a.csv", "a;b\nx;1.234\n")).rejects.toThrow("1.234 or 1234");
  expect(await read("a.csv", "a;b\nx;1.234\n", { decimal: "," })).toEqual([{ a: "x", b: 1234 }]);
});

test("a damaged byte in UTF-8, and a comment before JSON, are named", async () => {
  const damaged = Buffer.concat([Buffer.from("name\nZoë Müller\n"), Buffer.from([0xe9])]);
  await expect(read("a.csv", damaged)).rejects.toThrow("Line 3 is not valid UTF-8");
  await expect(read("a.json", '// people\n[\n{"a":1}\n]')).rejects.toThrow("before the JSON");
});

test("a column of numbers takes their usual spellings", async () => {
  const fields = [{ column: "n", attribute: "n", type: "number" }];
  const rows = await read(
    "a.csv",
    'n,m\n"1,234.5",\n(20),\n20-,\n−3,\n４．５,\n+007,\nn/a,\n',
    {},
    { fields },
  );
  expect(rows.map((row) => row.n ?? row)).toEqual([
    1234.5,
    -20,
    -20,
    -3,
    4.5,
    7,
    "line 8: “n/a” in n is not a number.",
  ]);
});

test("quotes keep text as text, and long integers stay exact", async () => {
  expect(await read("a.csv", 'a,b,c,d,e,f\n"12",5000000000000000001,true,null,,"x\n""y"""\n')).toEqual([
    { a: "12", b: 5000000000000000001n, c: true, f: 'x\n"y"' },
  ]);
  expect(await read("a.csv", "a,b\n5000000000000000001.0,-9007199254740993.00\n")).toEqual([
    { a: 5000000000000000001n, b: -9007199254740993n },
  ]);
  expect(await read("a.jsonl", '{"n":5000000000000000001,"_key":499999}')).toEqual([
    { n: 5000000000000000001n, _key: "499999" },
  ]);
});

test("a broken row is rejected by its line, and the others are read", async () => {
  expect(await read("a.csv", 'a,b\n1,2,3\n"4"x,5\n6\n7,8\n')).toEqual([
    expect.stringMatching(/^line 2: .*3 values/),
    expect.stringMatching(/^line 3: .*quote/),
    expect.stringMatching(/^line 4: .*1 value/),
    { a: 7, b: 8 },
  ]);
  expect(
    await read("a.jsonl", '{"a":1}\n[1]\n\n5\n{"a":NaN}\n{"a":-Infinity}\n{"a":1e999}\n{"a"\n{"a":2}'),
  ).toEqual([
    { a: 1 },
    expect.stringMatching(/^line 2: .*an array/),
    expect.stringMatching(/^line 4: .*bare value/),
    expect.stringMatching(/^line 5: NaN/),
    expect.stringMatching(/^line 6: -Infinity/),
    expect.stringMatching(/^line 7: .*too large/),
    expect.stringMatching(/^line 8: .*not valid JSON/),
    { a: 2 },
  ]);
  expect(await read("a.json", '[\n {\n  "a": NaN\n },\n {"a": 2}\n]')).toEqual([
    expect.stringMatching(/^line 2: NaN/),
    { a: 2 },
  ]);
  await expect(read("a.json", '[{"a":1},\n{"a":')).rejects.toThrow("broken at line 2");
});

test("bare ends ask for their collections", async () => {
  const edge = '{"_from":"a","_to":"b"}';
  expect(await read("a.jsonl", edge)).toEqual([expect.stringContaining("Say which collections")]);
  expect(await read("a.jsonl", edge, {}, { from: { collection: "x" }, to: { collection: "y" } })).toEqual([
    { _from: "x/a", _to: "y/b" },
  ]);
});

test("another program's GraphML gives typed attributes, defaults and legal keys", async () => {
  const xml = `<?xml version="1.0"?><graphml xmlns="http://graphml.graphdrawing.org/xmlns">
    <key id="c" for="node" attr.name="colour" attr.type="string"><default>red</default></key>
    <key id="w" for="edge" attr.name="weight" attr.type="double"/>
    <graph><node id="n0"/><node id="n 1"><data key="c">blue</data></node>
    <edge source="n0" target="n 1"><data key="w">1.5</data></edge></graph></graphml>`;
  expect(await read("a.graphml", xml, {}, { from: { collection: "v" }, to: { collection: "v" } })).toEqual([
    { _key: "n0", colour: "red" },
    { _key: "n%201", id: "n 1", colour: "blue" },
    { _from: "v/n0", _to: "v/n%201", weight: 1.5 },
  ]);
});

test("input past a limit is refused, naming the limit", async () => {
  await expect(read("a.jsonl", `{"a":"${"x".repeat(MAX_ROW_LENGTH)}"}`)).rejects.toThrow("16 MiB");
  await expect(read("a.csv", "a,".repeat(MAX_COLUMNS + 1))).rejects.toThrow(`${MAX_COLUMNS} columns`);
  const deep = (levels: number) => `${'{"a":'.repeat(levels)}1${"}".repeat(levels)}`;
  expect(await read("a.jsonl", [MAX_NESTING, MAX_NESTING + 1, 100_000].map(deep).join("\n"))).toEqual([
    expect.any(Object),
    expect.stringContaining("nested deeper"),
    expect.stringContaining("nested deeper"),
  ]);
  await expect(read("a.json.gz", gzipSync(`[{}${" ".repeat(70e6)}]`))).rejects.toThrow("unpacks to more");
  await expect(read("a.csv.gz", gzipSync(CLEAN).subarray(0, -10))).rejects.toThrow("cut short");
});

test("a JSON array is read alike however it is laid out and cut into chunks", async () => {
  const rows = fc.array(fc.record({ value: fc.jsonValue({ maxDepth: 3 }) }), { maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(rows, fc.nat(3), fc.integer({ min: 1, max: 40 }), async (documents, indent, chunk) => {
      const text = JSON.stringify(documents, undefined, indent);
      expect(await readRows(sourceOf("a.json", text, chunk))).toEqual(parseJson(text));
    }),
    { seed: 7, numRuns: 100 },
  );
});
