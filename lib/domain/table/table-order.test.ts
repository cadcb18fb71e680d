import { expect, test } from "vitest";
import { toggledOrder, type Order } from "./table-order";

test.each([
  ["a", "a"],
  ["a a", "-a"],
  ["a a a", "_key"],
  ["_key", "-_key"],
  ["+a +b +c +b", "a -b c"],
  ["a +b +a +a", "b"],
  ["a +b c", "c"],
  ["a +_key +b", "a b"],
  ["a +b +c +d +e +f", "a b c d f"],
])("the clicks %s, with Shift for +, sort by %s", (clicks, expected) => {
  const { thenBy = [], ...first } = clicks
    .split(" ")
    .reduce<Order>((order, click) => toggledOrder(order, click.replace("+", ""), click[0] === "+"), {
      sort: "_key",
      descending: false,
    });
  expect([first, ...thenBy].map(({ sort, descending }) => (descending ? "-" : "") + sort).join(" ")).toBe(
    expected,
  );
});
