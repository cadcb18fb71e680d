import { expect, test } from "vitest";
import { aql } from "@/lib/domain/aql/aql";
import { forView, viewInAddress, type Position } from "@/lib/domain/table/table-view";
import { SERVER_KINDS, testDatabases } from "@/testing/test-databases";
import { bulkChanges } from "./bulk-changes";
import { countMatching } from "./count-matching";
import { readPage } from "./read-page";

for (const kind of SERVER_KINDS) {
  const { newDatabase } = testDatabases(kind);

  test(`on a ${kind}, a search's pages, count, export and bulk change meet the same rows, best first`, async () => {
    const db = await newDatabase();
    await db.request("POST", "/_api/collection", { body: { name: "c", numberOfShards: 3 } });
    const many = Array.from({ length: 150 }, (_, n) => ({ _key: `${"aB_"[n % 3]}${n}`, note: "near Köln" }));
    const body = [...many, { _key: "y", name: "Kölner Dom" }, { _key: "z", name: "KOLN" }, { name: "Bonn" }];
    await db.request("POST", "/_api/document/c", { body });
    const filter = JSON.stringify([{ path: [], is: "contains", value: "koln" }]);
    const { view } = viewInAddress("c", new URLSearchParams({ filter }));

    const keys: string[] = [];
    let after: Position | undefined;
    do {
      const page = await readPage(db, { ...view, after });
      keys.push(...page.items.map(({ document }) => document._key));
      after = page.next;
    } while (after);
    expect([keys.slice(0, 2), new Set(keys).size, await countMatching(db, view)]).toEqual([
      ["z", "y"],
      152,
      152,
    ]);
    expect(await db.query(aql`${forView(view)} RETURN doc._key`)).toEqual(keys);
    const changed: unknown[] = [];
    for await (const changes of bulkChanges(db, { ...view, operation: { kind: "delete" } }))
      changed.push(...changes.map(({ id }: any) => id));
    expect(changed.sort()).toEqual(keys.map((key) => `c/${key}`).sort());
  });
}
