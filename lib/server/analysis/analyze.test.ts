import { describe, expect, test } from "vitest";
import { analysisSchema } from "@/lib/domain/analysis/analysis";
import type { Connection } from "@/lib/server/arango/connection";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { allDocuments, documentsOf } from "@/testing/migration-harness";
import { revertEntry } from "@/testing/revert-entry";
import { storeGraph } from "@/testing/store-graph";
import { SERVER_KINDS, testDatabases } from "@/testing/test-databases";
import { analyzeJob, storeAnalysisJob } from "./analyze";
import { loadGraph, readMeasuredPart } from "./load-graph";

const request = (measure: string, more = {}) => analysisSchema.parse({ graph: "town", measure, ...more });
const analyze = (db: Connection, measure: string, more = {}) =>
  analyzeJob.work(db, request(measure, more), {});
const store = (db: Connection, path: string[], more = {}) =>
  storeAnalysisJob.work(db, { ...request("degree", more), path }, {});
const pairs = ({ top }) => top.map(({ id, value }) => `${id} ${value}`);

describe.each(SERVER_KINDS)("on a %s", (kind) => {
  const { newDatabase, newUser } = testDatabases(kind);

  async function town() {
    const db = await newDatabase();
    const edges = (...list: string[]) =>
      list.map((ends) => ({ _from: ends.split(" ")[0], _to: ends.split(" ")[1] }));
    await storeGraph(
      db,
      "town",
      [
        { collection: "knows", from: ["p"], to: ["p"] },
        { collection: "owns", from: ["p"], to: ["cars"] },
      ],
      {
        p: [{ _key: "a", name: "Ann", degree: "BSc" }, { _key: "b" }, { _key: "c" }, { _key: "lone" }],
        cars: [{ _key: "a" }],
        knows: edges("p/a p/b", "p/a p/b", "p/a p/a", "p/c p/b", "p/b p/gone", "nowhere/a p/lone"),
        owns: edges("p/a cars/a"),
      },
    );
    return db;
  }

  test("every vertex is measured, and no edge with a missing end", async () => {
    const db = await town();
    const degree = await analyze(db, "degree");
    expect(pairs(degree).sort()).toEqual(["cars/a 1", "p/a 5", "p/b 3", "p/c 1", "p/lone 0"]);
    expect(degree).toMatchObject({ vertices: 5, edges: 5, dangling: 2, closed: [] });
    expect(degree.top[0]).toMatchObject({ id: "p/a", caption: "Ann" });
    expect(pairs(await analyze(db, "degree", { direction: "inbound", top: 1 }))).toEqual(["p/b 3"]);
    expect(pairs(await analyze(db, "degree", { collection: "cars" }))).toEqual(["cars/a 1"]);
    expect(await analyze(db, "degree", { along: ["knows"] })).toMatchObject({ vertices: 4, edges: 4 });
    const components = await analyze(db, "components");
    expect(components.groups!.map(({ size, members }) => [size, members[0].id])).toEqual([
      [4, "p/a"],
      [1, "p/lone"],
    ]);
    expect(pairs(components).at(-1)).toBe("p/lone 2");
    expect((await analyze(db, "similarity", { like: "p/c" })).top).toMatchObject([
      { id: "p/a", value: 1, overlap: 0.5 },
    ]);
  });

  test("what a user may not read is left out and named, and bad requests are refused", async () => {
    const db = await town();
    const reader = await newUser(db, "ro", { cars: "none" });
    expect(await analyze(reader, "pagerank")).toMatchObject({
      vertices: 4,
      edges: 4,
      closed: ["cars", "owns"],
    });
    await expect(store(reader, ["rank"])).rejects.toThrow("You lack the right to write to p.");
    await expect(store(db, ["_key"])).rejects.toThrow("_key belongs to the database");
    await expect(analyze(db, "similarity", { like: "p/gone" })).rejects.toThrow("There is no vertex p/gone.");
    await expect(analyze(db, "degree", { along: ["p"] })).rejects.toThrow(
      "p is not an edge collection of town.",
    );
    const reports: unknown[] = [];
    const part = await readMeasuredPart(db, request("degree"));
    await expect(
      loadGraph(db, part, { report: (progress) => reports.push(progress) }, [5, 6]),
    ).rejects.toThrow("At most 6 edges are measured, and this has 7.");
    expect(reports).toEqual([]);
  });

  test("stored values are one entry, whose revert brings back what they replaced", async () => {
    const db = await town();
    await enableTeamFeatures(db);
    const before = await allDocuments(db);
    const { entry, counts } = await store(db, ["degree"]);
    expect(counts.edited).toBe(5);
    expect((await documentsOf(db, "p")).map(({ degree }) => degree)).toEqual([5, 3, 1, 0]);
    expect((await store(db, ["degree"])).counts.edited).toBe(0);
    await revertEntry(db, entry);
    expect(await allDocuments(db)).toEqual(before);
  });
});
