import { expect, test } from "vitest";
import { isAtLeast } from "@/lib/domain/catalogue/capabilities";
import { apiPath } from "./api-path";
import { parseEndpoints } from "./endpoints";

test("reads several addresses in every spelling", () => {
  expect(parseEndpoints("tcp://a:8529, ssl://b:8530,http+tcp://[::1]:1,https://c/arango")).toEqual([
    "http://a:8529/",
    "https://b:8530/",
    "http://[::1]:1/",
    "https://c/arango",
  ]);
});

test.each(["localhost:8529", "unix:///run/arango.sock", "", "http://"])("refuses the address %j", (text) => {
  expect(() => parseEndpoints(text)).toThrow("must start with");
});

test("refuses an address with a password, without repeating it", () => {
  expect(() => parseEndpoints("http://root:secret@a")).toThrow(
    /^A server's address must not hold a name or password\.$/,
  );
});

test("a name stays one segment of a path", () => {
  expect(apiPath`/_api/document/${"a?b#c/d"}/${"a%41"}`).toBe("/_api/document/a%3Fb%23c%2Fd/a%2541");
  for (const name of ["", ".", "..", "\ud800"])
    expect(() => apiPath`/x/${name}`).toThrow("not a usable name");
});

test("compares versions by number", () => {
  expect(
    ["3.9.12", "3.11.0", "3.12.5-2", "4.0.0-devel"].map((version) => isAtLeast(version, "3.11")),
  ).toEqual([false, true, true, true]);
  expect(isAtLeast("3.12.4", "3.12.5")).toBe(false);
});
