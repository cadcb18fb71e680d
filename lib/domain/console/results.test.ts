import { expect, test } from "vitest";
import { idsInRows, MAX_DRAWN } from "./ids-in-rows";
import { resultTable } from "./result-table";
import { withSelection } from "./selection-query";

const collections = [{ name: "towns" }, { name: "roads" }];
const road = { _id: "roads/1", _from: "towns/a", _to: "towns/b" };

test("documents are found in paths, wrappers and other documents, each once", () => {
  const path = { vertices: [{ _id: "towns/a" }, null], edges: [road] };
  const rows = [path, { found: { _id: "towns/c", near: [{ _id: "towns/d" }] } }, road];
  expect(idsInRows(rows, collections)).toEqual(["towns/a", "roads/1", "towns/c", "towns/d"]);
});

test("a bare id counts, but not other text with a slash, nor a document's attribute", () => {
  const rows = ["towns/a", { top: "towns/b" }, "and/or", "towns/a b", { _id: "towns/c", twin: "towns/d" }];
  expect(idsInRows(rows, collections)).toEqual(["towns/a", "towns/b", "towns/c"]);
});

test("the search ends just past the limit", () => {
  const rows = Array.from({ length: MAX_DRAWN + 50 }, (_, n) => ({ _id: `towns/${n}` }));
  expect(idsInRows(rows, collections)).toHaveLength(MAX_DRAWN + 1);
});

test("objects get a column for each attribute, with the key first and the revision last", () => {
  const { columns, cell } = resultTable([
    { _rev: "r", _id: "i", b: 1, _key: "k" },
    null,
    { constructor: 2 },
  ] as any);
  expect(columns).toEqual(["_key", "b", "constructor", "_id", "_rev"]);
  expect([cell({ b: 1 }, "b"), cell({ b: 1 }, "constructor"), cell(null, "b")]).toEqual([1, undefined, null]);
});

test("mixed rows stay whole", () => {
  const { columns, cell } = resultTable([{ value: 1 }, 2]);
  expect([columns, cell({ value: 1 }, "value")]).toEqual([["value"], { value: 1 }]);
});

test("the selection is bound only to the parameters that the query has", () => {
  const bind = (query: string, selection: string[]) =>
    withSelection({ query, bindVars: { start: "saved" } }, selection).bindVars;
  expect(bind("RETURN [@start, @target]", ["a", "b"])).toEqual({ start: "a", target: "b" });
  expect(bind("RETURN @start // @selection", [])).toEqual({ start: "saved" });
  expect(bind("RETURN @selection", ["a", "b"]).selection).toEqual(["a", "b"]);
  expect(() => bind("RETURN @selection", [])).toThrow("runs on the selection");
});
