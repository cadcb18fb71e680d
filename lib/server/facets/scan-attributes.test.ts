import { expect, test } from "vitest";
import { listAttributes } from "@/lib/domain/facets/attribute-list";
import { testDatabases } from "@/testing/test-databases";
import { scanAttributes } from "./scan-attributes";

const { newDatabase } = testDatabases();

async function holding(body: object[]) {
  const db = await newDatabase();
  await db.request("POST", "/_api/collection", { body: { name: "things" } });
  await db.request("POST", "/_api/document/things", { body });
  return (all = false, limit?: number) => scanAttributes(db, { collection: "things", all }, undefined, limit);
}

test("rare and nested attributes are listed with their usual type", async () => {
  const scan = await holding([
    ...Array.from({ length: 150 }, (_, index) => ({ size: index < 100 ? null : index < 140 ? 1 : "big" })),
    { a: { b: { _key: true } }, "a.b": [{ inList: 1 }] },
  ]);
  const { attributes, ...coverage } = await scan();
  expect(coverage).toEqual({ scanned: 151, total: 151, truncated: false });
  expect(listAttributes(attributes)).toEqual([
    { name: "size", path: ["size"], type: "number", count: 150 },
    { name: "a", path: ["a"], type: "object", count: 1 },
    { name: '"a.b"', path: ["a.b"], type: "list", count: 1 },
    { name: "a.b", path: ["a", "b"], type: "object", count: 1 },
    { name: "a.b._key", path: ["a", "b", "_key"], type: "boolean", count: 1 },
  ]);
});

test("a scan says how far it read, and reads on when asked", async () => {
  const scan = await holding([{ a: 1 }, { b: 1 }, { c: 1 }]);
  expect(await scan(false, 2)).toMatchObject({ scanned: 2, total: 3, attributes: { length: 2 } });
  expect(await scan(true, 2)).toMatchObject({ scanned: 3, total: 3, attributes: { length: 3 } });
});

test("a list that is cut short says so", async () => {
  const byId = Object.fromEntries(Array.from({ length: 1200 }, (_, index) => [index, 1]));
  expect(await (await holding([{ byId }]))()).toMatchObject({
    truncated: true,
    attributes: { length: 1000 },
  });
  const deep = { a: { b: { c: { d: { e: { f: { g: 1 } } } } } } };
  expect(await (await holding([deep]))()).toMatchObject({ truncated: true, attributes: { length: 6 } });
});
