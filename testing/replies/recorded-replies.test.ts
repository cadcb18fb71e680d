import { describe, expect, test } from "vitest";
import { planSteps } from "@/lib/domain/console/plan/plan-steps";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { satisfies } from "@/lib/domain/model/indexes";
import { graphSettingsOf } from "@/lib/domain/model/live-state";
import { readCollectionSizes } from "@/lib/server/admin/monitoring/collection-sizes";
import { sampleFigures } from "@/lib/server/admin/monitoring/server-figures";
import { listUsers } from "@/lib/server/admin/users/list-users";
import { readRights } from "@/lib/server/admin/users/read-rights";
import { listOwnDatabases, readOwnAccess } from "@/lib/server/catalogue/access";
import { countDocuments, listCollections } from "@/lib/server/catalogue/collections";
import { findGraph, listGraphs } from "@/lib/server/catalogue/graphs";
import { readCapabilities } from "@/lib/server/catalogue/read-capabilities";
import { readCollectionRules } from "@/lib/server/changes/collection-rules";
import { readDocuments } from "@/lib/server/changes/read-documents";
import { writeItems } from "@/lib/server/changes/write-steps";
import { explainQuery } from "@/lib/server/console/explain-query";
import { runQuery } from "@/lib/server/console/run-query";
import { readIndexes } from "@/lib/server/modeller/read-live-state";
import { findOpenDatabases, readSessionStamp } from "@/lib/server/session/account";
import { jsonAnswer } from "../proxy";
import { sharedJson } from "../shared-material";
import { cannedServer } from "./canned-server";

const exchanges = sharedJson("reference/http-exchanges.json");
const QUERY = { query: "RETURN 1", bindVars: {} };
const { signal } = new AbortController();

/** Answers with the replies of these recordings, in order, and repeats the last. */
function replaying(...names: string[]) {
  const replies = names.flatMap((name) =>
    exchanges.filter((one) => one.name === name).map((one) => one.response),
  );
  return cannedServer(() => {
    const { status, body } = replies.length > 1 ? replies.shift() : replies[0];
    return typeof body === "string" ? { status, body } : jsonAnswer(body, status);
  });
}

describe.skipIf(!exchanges)("replies recorded from ArangoDB 3.12", () => {
  test("the server and its figures", async () => {
    expect(await readCapabilities(await replaying("RestVersionDetails"))).toEqual({
      version: "3.12.10",
      enterprise: true,
      cluster: false,
    });
    expect((await sampleFigures(await replaying("RestAdminMetrics"))).figures).toEqual({ queries: 86 });
    expect(await listOwnDatabases(await replaying("RestDatabaseGetUser"))).toEqual(["_system"]);
  });

  test("collections", async () => {
    expect(await listCollections(await replaying("RestCollectionGetAllCollections"))).toContainEqual({
      name: "demo",
      type: "document",
    });
    expect(await countDocuments(await replaying("RestCollectionGetCollectionCount"), "products")).toBe(100);
    expect(
      await readCollectionRules(await replaying("RestCollectionGetCollectionIdentifier"), "products"),
    ).toEqual({ name: "products", type: "document", schema: null, allowsOwnKeys: true });
    const measured = await replaying("RestCollectionGetAllCollections", "RestCollectionGetCollectionFigures");
    expect((await readCollectionSizes(measured))[0]).toEqual({
      name: "products",
      documents: 1,
      dataBytes: 3548,
      indexBytes: 2746,
    });
  });

  test("indexes are read without what the server adds", async () => {
    expect(await readIndexes(await replaying("RestIndexAllIndexes"), "products")).toEqual([
      { id: "73870", index: { type: "persistent", fields: ["name"] } },
      { id: "73874", index: { type: "persistent", fields: ["price"], sparse: true } },
    ]);
    const made = exchanges.filter(({ name }) => name.startsWith("RestIndexCreate"));
    expect(made.length).toBeGreaterThan(5);
    for (const { name, request, response } of made) {
      const [{ index }] = await readIndexes(
        await cannedServer(() => jsonAnswer({ indexes: [response.body] })),
        "c",
      );
      expect(satisfies(index, request.body), name).toBe(true);
    }
  });

  test("graphs of every type", async () => {
    expect(await listGraphs(await replaying("HttpGharialList"))).toMatchObject([
      { name: "routeplanner", edgeDefinitions: { length: 3 } },
      { name: "social", edgeDefinitions: [{ collection: "relation", from: ["female", "male"] }] },
    ]);
    const settingsIn = async (name: string) =>
      graphSettingsOf((await findGraph(await replaying(name), "graph"))!, {
        version: "3.12.10",
        enterprise: true,
        cluster: true,
      });
    const sharding = { numberOfShards: 9, replicationFactor: 2, writeConcern: 1 };
    expect(await settingsIn("HttpGharialGetGraph")).toEqual({ name: "myGraph", type: "general" });
    expect(await settingsIn("HttpGharialCreateSatellite")).toEqual({
      name: "satelliteGraph",
      type: "satellite",
    });
    expect(await settingsIn("HttpGharialCreateEnterprise")).toEqual({
      name: "enterpriseGraph",
      type: "enterprise",
      ...sharding,
    });
    expect(await settingsIn("HttpGharialCreateDisjointSmart")).toEqual({
      name: "disjointSmartGraph",
      type: "smart",
      smartGraphAttribute: "region",
      isDisjoint: true,
      ...sharding,
    });
  });

  test("documents, and the items that fail in a reply that succeeds", async () => {
    const found = await readDocuments(await replaying("RestDocumentHandlerReadMultiDocument"), [
      "products/doc1",
      "products/doc2",
    ]);
    expect(found.get("products/doc2")).toMatchObject({ say: "hi to mom" });
    const write = async (name: string) => writeItems(await replaying(name), "POST", "products", [{}]);
    expect((await write("RestDocumentHandlerPostMulti2")).map(({ _key }) => _key)).toEqual([
      "70845",
      "70846",
      "70847",
    ]);
    await expect(write("RestDocumentHandlerPostBadJsonMulti")).rejects.toMatchObject({ errorNum: 1221 });
    await expect(write("RestDocumentHandlerDeleteDocumentRevConflictMulti")).rejects.toMatchObject({
      status: 409,
    });
    const db = await replaying(
      "RestTransactionBeginSingle",
      "RestCollectionGetCollectionCount",
      "RestTransactionBeginCommit",
    );
    expect(await db.transaction({}, (inside) => countDocuments(inside, "products"))).toBe(100);
  });

  test("users and their rights", async () => {
    expect(await readSessionStamp(await replaying("RestFetchUser"))).toBe("");
    expect(await findOpenDatabases(await replaying("RestFetchUserDatabaseList"))).toEqual(["_system"]);
    expect(
      await readOwnAccess(await replaying("RestFetchUserCollectionPermission"), "_system", "_users"),
    ).toBe("none");
    expect(
      await listUsers(await replaying("RestFetchAllUser", "RestFetchUserDatabasePermission")),
    ).toMatchObject([
      { user: "admin", active: true, isAdministrator: true },
      { user: "root", active: true },
      { user: "tester", active: false },
    ]);
    const bodyOf = (name: string) => exchanges.find((one) => one.name === name).response.body;
    const db = await cannedServer((_, path) =>
      jsonAnswer(
        bodyOf(
          path.endsWith("/database") ? "RestFetchUserDatabaseListFull" : "RestFetchUserDatabasePermission",
        ),
      ),
    );
    expect(await readRights(db, "someone")).toEqual({
      databases: [{ name: "_system", collections: ["animals", "demo", "ignore", "mycollection"] }],
      grants: [{ database: "_system", level: "rw" }],
    });
  });

  test("a query's batches, warnings, profile and failures", async () => {
    const batches = (await replaying("RestCursorPostBatch")).batches(QUERY);
    expect([(await batches.next()).value.result, (await batches.next()).value.result]).toEqual([
      [1, 2],
      [3, 4],
    ]);
    expect((await explainQuery(await replaying("RestExplainWarning"), QUERY, signal)).warnings).toEqual([
      { code: 1562, message: "division by zero" },
    ]);
    const profiled = await replaying("RestExplainValid", "RestCursorProfileQuery");
    const { batch } = await runQuery(profiled, { ...QUERY, profile: true, mayWrite: false }, signal);
    expect(batch!.rows).toEqual([1]);
    expect(planSteps(batch!.plan!, batch!.statistics!.nodes as never)[0]).toMatchObject({
      seconds: expect.closeTo(0.25, 2),
    });
    const failure = async (name: string) => (await replaying(name)).query(QUERY).catch(describeFailure);
    expect(await failure("RestCursorMemoryLimit")).toMatchObject({ kind: "limit", errorNum: 32 });
    expect(await failure("RestCursorCreateCursorUnknownCollection")).toMatchObject({
      kind: "not-found",
      message: "Collection or view not found: unknowncoll.",
    });
  });
});
