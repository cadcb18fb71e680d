import { expect, test } from "vitest";
import { correctTypos, suggestSearch } from "./correct-typos";

const vertex = {
  _id: "staff/1",
  _key: "1",
  _rev: "1",
  bio: "Pharmacology researcher",
  homes: [{ city: "Zürich" }],
};

test.each([
  ["pharmacolgy", "pharmacology", "pharmacology"],
  ["pharmacolgoy res", "pharmacology res", "pharmacology res"],
  ["zurihc", "zürich", "zürich"],
  ["zurich pharmacolgy", "zurich pharmacology", undefined],
  ["farmacology", "farmacology", undefined],
])("%s is corrected to %s, and a table is offered %s", (typed, corrected, offered) => {
  expect([correctTypos(vertex, typed), suggestSearch([vertex], typed)]).toEqual([corrected, offered]);
});
