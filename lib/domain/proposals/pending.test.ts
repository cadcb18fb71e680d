import { expect, test } from "vitest";
import { overtakenAttributes } from "./pending";

test("an attribute is overtaken once the data has neither the old value nor the proposed one", () => {
  const edits = ["same", "changed", "agreed", "removed"].map((name) => ({ path: [name], from: 1, to: 2 }));
  const stored = { _key: "a", _id: "v/a", _rev: "1", same: 1, changed: 3, agreed: 2, other: 4 };
  const proposal = { key: "p", title: "P" };
  expect(overtakenAttributes(stored, { id: "v/a", kind: "changed", edits, proposal })).toEqual([
    "changed",
    "removed",
  ]);
});
