import { execFileSync } from "node:child_process";
import path from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "@/e2e/support/test";
import { analysisSchema } from "@/lib/domain/analysis/analysis";
import { aql } from "@/lib/domain/aql/aql";
import { analyzeJob } from "@/lib/server/analysis/analyze";
import { EDGE_BATCH } from "@/lib/server/analysis/load-graph";
import { streamRows } from "@/lib/server/arango/stream-rows";
import { storeGraph } from "@/testing/store-graph";
import { report } from "./measure";
import { edgeBatches, EDGES, keyOf, VERTICES } from "./measures/edge-list";

const MEASURES = ["pagerank", "components"];

test("measures beside streaming the edges", async ({ db }) => {
  const vertices = Array.from({ length: VERTICES }, (_, vertex) => ({ _key: keyOf(vertex) }));
  await storeGraph(db, "large", [{ collection: "edges", from: ["vertices"], to: ["vertices"] }], {
    vertices,
  });
  for (const batch of edgeBatches()) {
    const body = batch.map(([_from, _to]) => ({ _from, _to }));
    await db.request("POST", "/_api/import", { search: { collection: "edges", type: "list" }, body });
  }

  async function stream(): Promise<void> {
    let count = 0;
    for await (const rows of streamRows(db, aql`FOR edge IN edges RETURN [edge._from, edge._to]`, EDGE_BATCH))
      count += rows.length;
    expect(count).toBe(EDGES);
  }

  async function analyze(measure: string): Promise<void> {
    const request = analysisSchema.parse({ graph: "large", measure });
    expect((await analyzeJob.work(db, request, {})).edges).toBe(EDGES);
  }

  async function time(work: () => Promise<void>): Promise<number> {
    const began = performance.now();
    await work();
    return performance.now() - began;
  }

  const first = await time(stream);
  const times: number[] = [];
  for (const measure of MEASURES) times.push(await time(() => analyze(measure)));
  // The quicker of the two, so that a cold start does not flatter the measures.
  const baseline = Math.min(first, await time(stream));
  for (const [at, measure] of MEASURES.entries())
    report({
      what: `${measure} of 2,000,000 edges`,
      against: "streaming them",
      unit: "ms",
      ours: times[at]!,
      baseline,
      atMost: 1.5,
    });
});

test("measures beside graphology, from one edge list", ({}, testInfo) => {
  const outfile = testInfo.outputPath("from-edge-list.cjs");
  const entryPoints = [path.join(import.meta.dirname, "measures/from-edge-list.ts")];
  buildSync({ entryPoints, outfile, bundle: true, platform: "node" });
  for (const measure of MEASURES) {
    const [ours, theirs] = ["edgewise", "graphology"].map((side) => {
      const args = ["--max-old-space-size=8192", outfile, side, measure];
      return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" })) as Record<string, number>;
    });
    expect(ours!.value).toBeCloseTo(theirs!.value!, 7);
    const [what, against] = [`${measure} from an edge list`, "graphology"];
    report({ what, against, unit: "ms", ours: ours!.ms!, baseline: theirs!.ms!, atMost: 1 / 3 });
    report({
      what,
      against,
      unit: "MiB",
      ours: ours!.mebibytes!,
      baseline: theirs!.mebibytes!,
      atMost: 0.25,
    });
  }
});
