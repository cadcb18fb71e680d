import { beforeAll, expect, test } from "vitest";
import { rootOfTestEngine } from "@/testing/engine-client";

const root = rootOfTestEngine();

beforeAll(async () => {
  await root.ok("POST", "/_api/database", { name: "shop" });
  await root.in("shop").collection("orders");
});

test("a user is created, changed and removed, and no reply shows the password", async () => {
  const account = { user: "ada", passwd: "one", extra: { team: "a" } };
  const shown = { user: "ada", active: true, extra: { team: "a" }, error: false };
  expect(await root.ok("POST", "/_api/user", account)).toEqual({ ...shown, code: 201 });
  expect(await root.outcome("POST", "/_api/user", account)).toBe("409 1702");
  expect(await root.outcome("POST", "/_api/user", { user: "" })).toBe("400 1700");
  expect(await root.ok("PATCH", "/_api/user/ada", { passwd: "two" })).toEqual({ ...shown, code: 200 });
  expect((await root.ok("PUT", "/_api/user/ada", { passwd: "three" })).extra).toEqual({});
  expect(await root.outcome("DELETE", "/_api/user/ada")).toBe("202");
  expect(await root.outcome("GET", "/_api/user/ada")).toBe("404 1703");
});

test("root can be neither removed nor shut out of _system", async () => {
  expect(await root.outcome("DELETE", "/_api/user/root")).toBe("403 11");
  expect(await root.outcome("PUT", "/_api/user/root/database/_system", { grant: "ro" })).toBe("403 11");
});

test("a user without access to _system reads their own rights and changes their own password", async () => {
  const clerk = await root.user("clerk", { shop: "ro", "shop/orders": "rw" });
  expect(await clerk.outcome("GET", "/_api/version")).toBe("401 11");
  expect((await clerk.in("shop").ok("GET", "/_api/database/user")).result).toEqual(["shop"]);
  expect((await clerk.ok("GET", "/_api/user/clerk/database")).result).toEqual({ shop: "ro" });
  expect((await clerk.ok("GET", "/_api/user/clerk/database/shop/orders")).result).toBe("rw");
  expect((await clerk.ok("GET", "/_api/user/clerk/database?full=true")).result.shop).toEqual({
    permission: "ro",
    collections: { _graphs: "undefined", orders: "rw", "*": "undefined" },
  });
  expect(await clerk.outcome("PUT", "/_api/user/clerk/database/shop", { grant: "rw" })).toBe("403 11");
  await clerk.ok("PATCH", "/_api/user/clerk", { passwd: "new" });
  expect(await root.as("clerk", "new").in("shop").outcome("GET", "/_api/version")).toBe("200");
});

test("system collections take no grants, and an unknown level or collection is refused", async () => {
  const grant = (path: string, level: string) =>
    root.outcome("PUT", `/_api/user/root/database/${path}`, { grant: level });
  expect(await grant("shop/_graphs", "ro")).toBe("400 10");
  expect(await grant("shop/missing", "ro")).toBe("404 1203");
  expect(await grant("shop", "all")).toBe("400 10");
});

test("whoever creates a collection may write to it, until it is dropped", async () => {
  const maker = (await root.user("maker", { shop: "rw" })).in("shop");
  const granted = async () =>
    (await root.ok("GET", "/_api/user/maker/database?full=true")).result.shop.collections.notes;
  await maker.collection("notes");
  expect(await granted()).toBe("rw");
  await maker.ok("DELETE", "/_api/collection/notes");
  await root.in("shop").collection("notes");
  expect(await granted()).toBe("undefined");
});

test("a patch replaces extra as a whole, unless it is empty", async () => {
  await root.ok("POST", "/_api/user", { user: "eve", extra: { team: "a", room: 1 } });
  const patched = async (extra: object) => (await root.ok("PATCH", "/_api/user/eve", { extra })).extra;
  expect([await patched({ team: "b" }), await patched({})]).toEqual([{ team: "b" }, { team: "b" }]);
});
