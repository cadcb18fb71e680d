import fc from "fast-check";
import { expect, test } from "vitest";
import { FailureError } from "@/lib/domain/failure/failure";
import { MAX_DECLARED_ATTRIBUTES, MAX_ROW_LENGTH } from "@/lib/domain/transfer/limits";
import { readRows, readWithNotes, sourceOf } from "@/testing/import-harness";
import { TOOL_FILES } from "@/testing/tool-files";

type Name = keyof typeof TOOL_FILES;
const ENDS = { from: { collection: "v" }, to: { collection: "v" } };
const edge = (from: string, to: string, values = {}) => ({ _from: `v/${from}`, _to: `v/${to}`, ...values });
const read = (name: string, text: string, target = {}, options = {}) =>
  readRows(sourceOf(name, text), options, { ...ENDS, ...target });

/** What each file stores, and a piece of each of its notes. */
const EXPECTED: Record<Name, [object[], string[]]> = {
  "networkx.graphml": [
    [
      { _key: "Oslo%2FVika", id: "Oslo/Vika", open: true },
      { _key: "%C3%85rhus", id: "Århus", open: false },
      edge("Oslo%2FVika", "%C3%85rhus", { km: 420 }),
      edge("%C3%85rhus", "%C3%85rhus"),
    ],
    ["“title” belongs to no node", "stored one way", "“km” is NaN or infinite"],
  ],
  "tinkerpop.xml": [
    [
      { _key: "1", labelV: "ship", port: ["Kiel", "Riga"] },
      { _key: "2", labelV: "pilot" },
      edge("2", "1", { id: "7", labelE: "pilot" }),
      edge("1", "1", { id: "8", label: "tows", directed: false }),
    ],
    ["stored one way"],
  ],
  "apoc.graphml": [
    [
      { _key: "n0", labels: ["Ship", "Ferry"], tags: ['old, "slow"', "é"], built: [] },
      { _key: "n1", labels: ":Port" },
      edge("n0", "n1", { id: "e0", label: "CALLS_AT" }),
    ],
    [],
  ],
  "yed.graphml": [
    [
      { _key: "n0::n0", label: "Mate", otherLabels: ["since May"], parent: "n0" },
      { _key: "n0", label: "Deck" },
      edge("n0::n0", "n0", { id: "e0", label: "runs", sourceport: "p" }),
    ],
    ["Drawing instructions", "<port>"],
  ],
  "gephi.gexf": [
    [
      {
        _key: "1",
        label: "Boat",
        "Modularity Class": 0,
        flags: ["x", "y"],
        spells: [{ start: "2020-01-02" }],
        parent: "0",
      },
      {
        _key: "0",
        label: "Ada",
        "Modularity Class": 3,
        flags: ["red", "a, b"],
        crew: [
          { value: 4, start: 2001, end: 2003 },
          { value: null, start: 2004 },
        ],
        viz: { size: 10, position: { x: -1.5, y: 2 }, color: { r: 0, g: 9, b: 255 } },
      },
      { _key: "2", "Modularity Class": 0, parent: "0" },
      edge("0", "1", { id: "0", weight: 2.5, kind: "carries", directed: true }),
      edge("1", "2", { id: "1", label: "near" }),
    ],
    ["creator", "“crew” is NaN", "stored one way"],
  ],
  "networkx.json": [
    [
      { _key: "20", depth: null, note: "NaN" },
      { _key: "%5B0%2C1%5D", id: "[0,1]", n: 9007199254740993n },
      edge("20", "%5B0%2C1%5D", { km: 1.5, key: 0 }),
    ],
    ["stored one way", "“graph.name”", "stored as null"],
  ],
  "d3-by-place.json": [
    [{ _key: "0", name: "Ida", group: 1 }, { _key: "1", name: "Jo", group: 2 }, edge("1", "0", { value: 3 })],
    ["by their place"],
  ],
  "d3-by-name.json": [
    [edge("Jo", "Ida"), { _key: "Ida", id: 4, name: "Ida" }, { _key: "Jo", id: 5, name: "Jo" }],
    [],
  ],
  "graphology.json": [[{ _key: "a", size: 2 }, edge("a", "a", { key: "e1", km: 1 })], ["“options”"]],
  "desktop.cyjs": [
    [
      { _key: "61", name: "Ada", source: "log", position: { x: 1.5, y: 2 } },
      edge("61", "61", { id: "70", interaction: "tows" }),
    ],
    ["“data”", "selected"],
  ],
  "cytoscape-js.json": [
    [{ _key: "p" }, { _key: "a", parent: "p", classes: ["ship", "old"] }, edge("a", "p")],
    [],
  ],
  "ships.csv": [
    [
      {
        _key: "1",
        shipId: "1",
        name: "007",
        tons: 1.1,
        calls: [3, 4],
        afloat: true,
        labels: ["Ship", "Ferry"],
      },
      { _key: "2", shipId: "2", name: "Bo at", afloat: false, labels: ["Ship"] },
    ],
    ["neo4j-admin", "“memo” is marked :IGNORE"],
  ],
  "ports.csv": [[{ _key: "1", name: "Kiel", labels: ["Port"] }], ["separator", "neo4j-admin"]],
  "calls.csv": [
    [edge("1", "1", { label: "CALLS_AT", at: "2020-01-02" }), edge("2", "1", { label: "LEFT" })],
    ["neo4j-admin"],
  ],
  "neptune-vertices.csv": [
    [{ _key: "v%2F1", id: "v/1", code: "1.10", tags: ["a;b", "c"], labels: ["port", "town"] }],
    ["Neptune", "“depth” is NaN"],
  ],
  "neptune-edges.csv": [[edge("v%2F1", "v%2F1", { _key: "e1", label: "route", km: 12 })], ["Neptune"]],
  "apoc.csv": [
    [
      { _key: "0", born: 1999, name: "Ada", version: "1.10", labels: ["Ship", "Ferry"] },
      { _key: "1", name: "Kiel", labels: ["Port"] },
      edge("0", "1", { label: "CALLS_AT", name: "night", roles: ["mail"] }),
    ],
    ["APOC's.", "no types"],
  ],
  "relaxed.jsonl": [
    [
      {
        _key: "65f0c0ffee00000000000001",
        at: "2024-03-01T10:00:00Z",
        of: ["65f0c0ffee00000000000002"],
        n: 4,
      },
      { _key: "Kiel%20Canal", id: "Kiel Canal", re: { $regularExpression: { pattern: "a", options: "" } } },
    ],
    ["MongoDB", "_id became the key"],
  ],
  "canonical.json": [
    [
      {
        _key: "7",
        at: "1969-12-31T00:00:00.000Z",
        n: 9007199254740993n,
        fare: 9.9,
        fine: "0.12345678901234567890",
      },
    ],
    ["MongoDB", "“x” is NaN", "_id became the key"],
  ],
  "mongo.csv": [[{ _key: "65f0c0ffee00000000000001", name: "Ada" }], ["_id became the key"]],
  "snap.txt": [
    [
      { FromNodeId: 0, ToNodeId: 1 },
      { FromNodeId: 1, ToNodeId: 2 },
    ],
    ["comment lines"],
  ],
};
const NAMES = Object.keys(EXPECTED) as Name[];

test.each(NAMES)("%s is stored, or a note names what is not", async (name) => {
  const [rows, notes] = EXPECTED[name];
  expect(await readWithNotes(sourceOf(name, TOOL_FILES[name]), {}, ENDS)).toEqual({
    rows,
    notes: notes.map((piece) => expect.stringContaining(piece)),
  });
  const fromWindows = `\uFEFF${TOOL_FILES[name].replaceAll("\n", "\r\n")}`;
  expect(await readRows(sourceOf("standard input", fromWindows, 3), {}, ENDS)).toEqual(rows);
});

test("a damaged file gives rows or a clear refusal, however it is cut into chunks", async () => {
  const piece = fc.constantFrom(
    "",
    ...`"'<>{}[],:;\\&\n#~`,
    "</node>",
    "<data>",
    "null",
    "NaN",
    "__proto__",
    "1e999",
    "[[]]",
  );
  const damage = fc.array(fc.tuple(fc.nat(2000), fc.constantFrom(0, 1, 4, 30, 2000), piece), {
    minLength: 1,
    maxLength: 3,
  });
  const outcome = (name: string, text: string, chunk?: number) =>
    readRows(sourceOf(name, text, chunk), {}, ENDS).catch((error: unknown) => {
      if (!(error instanceof FailureError) || error.failure.kind === "fault") throw error;
      expect(error.message).not.toMatch(/undefined|\[object/);
      return "refused";
    });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...NAMES),
      damage,
      fc.integer({ min: 20, max: 200 }),
      async (name, edits, chunk) => {
        const text = edits.reduce((whole, [at, length, put]) => {
          const start = at % (whole.length + 1);
          return whole.slice(0, start) + put + whole.slice(start + length);
        }, TOOL_FILES[name]);
        expect(await outcome(name, text, chunk)).toEqual(await outcome(name, text));
      },
    ),
    { seed: 23, numRuns: Number(process.env.RUNS ?? 500) },
  );
});

test.each<Name>(["gephi.gexf", "yed.graphml", "networkx.json", "desktop.cyjs"])(
  "%s, cut short, is refused",
  async (name) => {
    await expect(read(name, TOOL_FILES[name].slice(0, -20))).rejects.toThrow(/is broken at line \d/);
  },
);

test("a bad value rejects its row only if its attribute is stored", async () => {
  const fields = [{ column: "tons", attribute: null }];
  const xml =
    '<graphml><key id="tons" attr.type="int"/><graph><node id="a"><data key="tons">x</data></node></graph></graphml>';
  for (const [name, text] of [
    ["a.graphml", xml],
    ["a.csv", ":ID,tons:int\na,x\n"],
  ] as const) {
    expect(await read(name, text)).toEqual([expect.stringContaining("“x” in tons is not a number")]);
    expect(await read(name, text, { fields })).toEqual([{ _key: "a" }]);
  }
});

test("what only resembles another tool's file is read as before", async () => {
  expect(await read("a.csv", "Due:Date,Order:Type\nMay,big\n")).toEqual([
    { "Due:Date": "May", "Order:Type": "big" },
  ]);
  const fields = [{ column: "n:ID", attribute: "_key" }];
  expect(await read("a.csv", "n:ID,y:int\na,1\n", { fields })).toEqual([{ _key: "a", "y:int": 1 }]);
  expect(await read("a.csv", "_key,_id,_labels,n:int\na,v/a,x,y\n")).toEqual([
    { _key: "a", _id: "v/a", _labels: "x", "n:int": "y" },
  ]);
  const graph = { nodes: [{ id: "a" }], links: [] };
  const line = JSON.stringify(graph);
  expect(await read("a.json", `${line}\n${line}`)).toEqual([graph, graph]);
  expect(await read("a.json", line, {}, { format: "json" })).toEqual([graph]);
  for (const document of [
    { _key: "k", ...graph, at: { $date: 1 } },
    { nodes: [{ id: 1 }] },
    { elements: [{ name: "H" }] },
  ]) {
    expect(await read("a.json", JSON.stringify(document))).toEqual([document]);
  }
  expect(await read("a.json", '[{"data":{"id":1}}]')).toEqual([{ data: { id: 1 } }]);
  expect(await read("a.jsonl", '{"at":{"$date":1}}', {}, { convert: false })).toEqual([{ at: { $date: 1 } }]);
});

test("an _id that cannot be the key is named in a note", async () => {
  const fields = [{ column: "n", attribute: "_key" }];
  expect(await readWithNotes(sourceOf("a.jsonl", '{"_id":7,"n":"a"}'), {}, { fields })).toMatchObject({
    rows: [{ _key: "a" }],
    notes: [expect.stringContaining("_id was left out")],
  });
});

test("a graph file past a limit is refused, naming the limit", async () => {
  const long = "x".repeat(MAX_ROW_LENGTH + 2 ** 17);
  await expect(read("a.cyjs", `{"elements":[{"data":{"id":"${long}"}}]}`)).rejects.toThrow("16 MiB");
  await expect(read("a.edgelist", `a ${long}`)).rejects.toThrow("16 MiB");
  await expect(read("a.gexf", `<gexf>${"<node id='a'><nodes>".repeat(100)}`)).rejects.toThrow(
    "nested deeper",
  );
  const sizes = Array.from({ length: 101 }, (_, size) => `<size value="${size}"/>`).join("");
  await expect(read("a.gexf", `<gexf><node id="a">${sizes}</node></gexf>`)).rejects.toThrow(
    "100 values named",
  );
  await expect(read("a.edgelist", "{ ".repeat(2 ** 20))).rejects.toThrow("2000 columns");
  const keys = Array.from({ length: MAX_DECLARED_ATTRIBUTES + 1 }, (_, id) => `<key id="${id}"/>`);
  await expect(read("a.graphml", `<graphml>${keys.join("")}`)).rejects.toThrow("100,000 attributes");
});

test("nodes whose ids differ only in being text stay apart", async () => {
  const graph = {
    nodes: [{ id: 7 }, { id: "7" }, { id: "8" }],
    links: [
      { source: 7, target: "7" },
      { source: "7", target: 8 },
    ],
  };
  expect(await readWithNotes(sourceOf("a.json", JSON.stringify(graph)), {}, ENDS)).toMatchObject({
    rows: [{ _key: "7" }, { _key: "%227%22" }, { _key: "8" }, edge("7", "%227%22"), edge("%227%22", "8")],
    notes: [expect.stringContaining("keep them apart")],
  });
});
