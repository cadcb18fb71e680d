import { expect, test } from "vitest";
import { writesOf, type QueryPlan } from "./plan";
import { planSteps } from "./plan-steps";

// Written from the API descriptions and the server's source. None of these is a recording.

const variable = (id: number, name = String(id)) => ({ id, name });
const [doc, other] = [variable(0, "doc"), variable(1, "other")];
const attribute = (owner: object, name: string) => ({
  type: "attribute access",
  name,
  subNodes: [{ type: "reference", ...owner }],
});
const equal = (...subNodes: object[]) => ({ type: "compare ==", subNodes });
const persistent = (...fields: string[]) => ({ type: "persistent", fields });

function planOf(nodes: object[], written?: string): QueryPlan {
  const chain = [{ type: "SingletonNode" }, ...nodes].map((node, id) => ({
    id,
    dependencies: id > 0 ? [id - 1] : [],
    ...node,
  }));
  const collections = written ? [{ name: written, type: "write" }] : [];
  return {
    nodes: chain as QueryPlan["nodes"],
    collections,
    estimatedNrItems: 1,
    isModificationQuery: !!written,
  };
}

const outline = (plan: QueryPlan) =>
  planSteps(plan).map(({ depth, statement }) => "  ".repeat(depth) + statement);

test("a cluster's scan shows where the shards' rows come together, and its time is never negative", () => {
  const plan = planOf([
    {
      type: "EnumerateCollectionNode",
      collection: "users",
      outVariable: doc,
      filter: equal(attribute(doc, "age"), { type: "value", value: 30 }),
    },
    { type: "RemoteNode" },
    { type: "GatherNode", elements: [] },
    { type: "ReturnNode", inVariable: doc },
  ]);
  // The shards work side by side, so their summed time exceeds that of the node that waits for them.
  const profiles = [0, 0.9, 0.4, 0.5, 0.5].map((runtime, id) => ({ id, runtime, items: 7 }));
  expect(planSteps(plan, profiles)).toMatchObject([
    { fullScan: { collection: "users", filteredBy: ["age"] }, seconds: 0.9 },
    { statement: "Remote", seconds: 0 },
    { statement: "Gather", seconds: expect.closeTo(0.1) },
    { statement: "RETURN doc", rows: 7 },
  ]);
});

test("a cluster's operations on one document read as the AQL that they replaced", () => {
  const single = { type: "SingleRemoteOperationNode", collection: "users", key: "ada" };
  const indexes = [{ type: "primary", fields: ["_key"] }];
  expect(planSteps(planOf([{ ...single, mode: "IndexNode", outVariable: doc, indexes }]))).toMatchObject([
    { statement: 'FOR doc IN users FILTER doc._key == "ada"', indexes: ["primary index on _key"] },
  ]);
  const removal = planOf([{ ...single, mode: "RemoveNode" }], "users");
  expect(outline(removal)).toEqual(['REMOVE "ada" IN users']);
  expect(writesOf(removal)).toEqual([{ operation: "REMOVE", collection: "users" }]);
});

test("a cluster's bulk insert counts as an insert, and an unknown writer still as a write", () => {
  const writer = { collection: "users", inVariable: doc };
  const operationOf = (type: string) => writesOf(planOf([{ ...writer, type }], "users"))[0]?.operation;
  expect(operationOf("MultipleRemoteModificationNode")).toBe("INSERT");
  expect(operationOf("FutureWriteNode")).toBe("WRITE");
});

test("a join names each loop and index, and a document that is read late keeps its name", () => {
  const late = variable(7);
  const plan = planOf([
    {
      type: "JoinNode",
      indexInfos: [
        {
          collection: "users",
          outVariable: doc,
          condition: {},
          index: persistent("team"),
          projections: [{ path: ["team"], variable: variable(5) }],
        },
        {
          collection: "teams",
          outVariable: other,
          condition: equal(attribute(other, "code"), { type: "reference", ...variable(5) }),
          index: persistent("code"),
        },
      ],
    },
    { type: "MaterializeNode", collection: "teams", outVariable: late, oldDocVariable: other },
    { type: "ReturnNode", inVariable: late },
  ]);
  expect(outline(plan)).toEqual([
    "FOR doc IN users\nFOR other IN teams FILTER other.code == doc.team",
    "  MATERIALIZE other",
    "  RETURN other",
  ]);
  expect(planSteps(plan)[0]?.indexes).toEqual(["persistent index on team", "persistent index on code"]);
});

test("grouping straight from an index is no full scan", () => {
  const plan = planOf([
    {
      type: "IndexCollectNode",
      collection: "users",
      oldIndexVariable: doc,
      index: persistent("team", "age"),
      groups: [{ outVariable: variable(2, "team"), attribute: ["team"] }],
      aggregations: [{ type: "MAX", outVariable: variable(3, "oldest"), expression: attribute(doc, "age") }],
    },
  ]);
  const [step] = planSteps(plan);
  expect(step?.statement).toBe("FOR doc IN users COLLECT team = doc.team AGGREGATE oldest = MAX(doc.age)");
  expect([step?.indexes, step?.fullScan]).toEqual([["persistent index on team, age"], undefined]);
});

test("3.11's plain projections, a subquery and a newer server's unknown node all have their place", () => {
  const plan = planOf([
    {
      type: "EnumerateCollectionNode",
      collection: "users",
      outVariable: doc,
      projections: ["a", ["b", "c"]],
    },
    { type: "SubqueryStartNode", subqueryOutVariable: variable(4, "near") },
    { type: "EnumerateNearVectorNode", collection: "places", index: { type: "vector", fields: ["at"] } },
    { type: "SubqueryEndNode", inVariable: other, outVariable: variable(4, "near") },
    { type: "ReturnNode", inVariable: variable(4, "near") },
  ]);
  expect(outline(plan)).toEqual([
    "FOR doc IN users",
    "  LET near = subquery",
    "    Enumerate Near Vector places",
    "      RETURN other",
    "  RETURN near",
  ]);
});
