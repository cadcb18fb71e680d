import { expect, test } from "vitest";
import { closeTab, FIRST_TABS, openTab, type Tabs } from "./tabs";

const shown = ({ tabs, active }: Tabs) =>
  tabs.map(({ id, name, query }) => `${id === active ? "*" : ""}${name}:${query}`);

test("content takes the place of a blank tab, but never of a typed one", () => {
  const one = openTab(FIRST_TABS, { query: "a" });
  expect(shown(one)).toEqual(["*Query 1:a"]);
  expect(shown(openTab(one, { query: "b" }))).toEqual(["Query 1:a", "*Query 2:b"]);
});

test("what is open already is not opened twice, unless its parameters differ", () => {
  const two = openTab(openTab(FIRST_TABS, { query: "a", bindVars: { n: 1 } }), {});
  expect(shown(openTab(two, { query: "a", bindVars: { n: 1 } }))).toEqual(["*Query 1:a", "Query 2:"]);
  expect(openTab(two, { query: "a", bindVars: { n: 2 } }).tabs[1]!.query).toBe("a");
});

test("closing moves to the neighbour, and the last tab leaves a blank one", () => {
  const two = openTab(openTab(FIRST_TABS, { query: "a" }), { query: "b" });
  const one = closeTab(two, two.active);
  expect(shown(one)).toEqual(["*Query 1:a"]);
  expect(shown(closeTab(one, one.active))).toEqual(["*Query 1:"]);
});
