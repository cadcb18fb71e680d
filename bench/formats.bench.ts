import { createWriteStream, rmSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { expect, test } from "@/e2e/support/test";
import { countDocuments, listCollections } from "@/lib/server/catalogue/collections";
import { peakOf, reportGrowth } from "./peak-memory";

const SMALL = 100_000;
const LARGE = 10 * SMALL;
const LINES_AT_A_TIME = 1000;

/** A file of as many vertices as edges. Its text is the parts in turn, a function standing for a line of each. */
type Layout = (string | ((n: number) => string))[];

const next = (n: number): number => Math.floor(n / 2);
const comma = (n: number): string => (n > 0 ? "," : "");
const labelOf = (n: number): string => (n % 2 ? "person" : "team");

const LAYOUTS: Record<string, Layout> = {
  "graph.graphml": [
    '<graphml><key id="name" attr.name="name"/><graph>',
    (n) => `<node id="v${n}" labels=":${labelOf(n)}"><data key="name">User ${n}</data></node>`,
    (n) => `<edge source="v${n}" target="v${next(n)}" label="knows"/>`,
    "</graph></graphml>",
  ],
  "graph.gexf": [
    '<gexf><graph><attributes class="node"><attribute id="0" title="age" type="integer"/></attributes><nodes>',
    (n) =>
      `<node id="v${n}" label="User ${n}"><attvalues><attvalue for="0" value="${n % 90}"/></attvalues></node>`,
    "</nodes><edges>",
    (n) => `<edge source="v${n}" target="v${next(n)}" weight="1.5"/>`,
    "</edges></graph></gexf>",
  ],
  "node-link.json": [
    '{"nodes":[',
    (n) => `${comma(n)}{"id":"v${n}","name":"User ${n}","age":${n % 90}}`,
    '],"links":[',
    (n) => `${comma(n)}{"source":"v${n}","target":"v${next(n)}","weight":1.5}`,
    "]}",
  ],
  "graph.cyjs": [
    '{"elements":{"nodes":[',
    (n) => `${comma(n)}{"data":{"id":"v${n}","name":"User ${n}"},"position":{"x":${n},"y":1}}`,
    '],"edges":[',
    (n) => `${comma(n)}{"data":{"source":"v${n}","target":"v${next(n)}"}}`,
    "]}}",
  ],
  "apoc.csv": [
    "_id,_labels,name,_start,_end,_type\n",
    (n) => `${n},:${labelOf(n)},User ${n},,,`,
    (n) => `,,,${n},${next(n)},KNOWS`,
  ],
  "edges.txt": ["# FromNodeId ToNodeId\n", (n) => `${n} ${next(n)}`, (n) => `${next(n)} ${n}`],
  "mongo.jsonl": ["a", "b"].map(
    (half) => (n) =>
      `{"_id":{"$oid":"${half}${String(n).padStart(23, "0")}"},"at":{"$date":{"$numberLong":"${n}"}}}`,
  ),
};

function* textOf(layout: Layout, rows: number): Generator<string> {
  for (const part of layout) {
    if (typeof part === "string") yield part;
    else {
      for (let start = 0; start < rows / 2; start += LINES_AT_A_TIME) {
        yield Array.from({ length: LINES_AT_A_TIME }, (_, offset) => `${part(start + offset)}\n`).join("");
      }
    }
  }
}

const CASES: [name: string, flag?: string][] = [
  ...Object.keys(LAYOUTS).map((name): [string] => [name]),
  ["graph.graphml", "--collection-per-label"],
];

for (const [name, flag] of CASES) {
  const title = `${name}${flag ? ` ${flag}` : ""}`;
  test(`memory at ten times the size: ${title}`, async ({ db, cli }) => {
    async function peaksAt(rows: number): Promise<Map<string, number>> {
      const file = test.info().outputPath(name);
      await pipeline(textOf(LAYOUTS[name]!, rows), createWriteStream(file));
      const flags = ["--collection", "rows", "--create-collection", ...(flag ? [flag] : [])];
      const peaks = new Map([[`import ${title}`, await peakOf(cli, "import", file, ...flags)]]);
      // The export is of the vertices, and takes the place of the file that they came from.
      if (/gexf|cyjs/.test(name))
        peaks.set(`export ${name}`, await peakOf(cli, "export", "--collection", "rows", "--output", file));
      let stored = 0;
      for (const collection of await listCollections(db)) {
        stored += await countDocuments(db, collection.name);
        await db.request("DELETE", `/_api/collection/${collection.name}`);
      }
      expect(stored).toBe(rows);
      rmSync(file);
      return peaks;
    }
    reportGrowth(await peaksAt(SMALL), await peaksAt(LARGE));
  });
}
