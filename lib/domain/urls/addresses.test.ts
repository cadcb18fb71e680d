import { expect, test } from "vitest";
import { localAddress } from "./addresses";

test("keeps an address on this site", () => {
  expect(localAddress("/db/a%2Fb/collections/c?key=a%2541")).toBe("/db/a%2Fb/collections/c?key=a%2541");
});

test.each([
  "//example.invalid",
  "/\\example.invalid",
  "/\t/example.invalid",
  "/.//example.invalid",
  "https://example.invalid/",
  "javascript:1",
  null,
])("%j leads to the start page", (address) => expect(localAddress(address)).toBe("/"));
