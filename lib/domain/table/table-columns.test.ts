import { expect, test } from "vitest";
import { withNewColumns } from "./table-columns";

test("columns keep their places, and new ones follow up to the limit", () => {
  const placed = ["name", "age", "zip"];
  expect(withNewColumns(placed, ["zip", "name"], 5)).toBe(placed);
  expect(withNewColumns(placed, ["a", "zip", "b", "c"], 5)).toEqual([...placed, "a", "b"]);
});
