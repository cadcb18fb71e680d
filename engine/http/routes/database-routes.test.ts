import { expect, test } from "vitest";
import { rootOfTestEngine } from "@/testing/engine-client";

const root = rootOfTestEngine();

test("a database is created with its first users, and keeps its collections to itself", async () => {
  const users = [{ username: "first", passwd: "pw" }];
  expect(await root.outcome("POST", "/_api/database", { name: "Café ☕", users })).toBe("201");
  const first = root.as("first", "pw").in("Café ☕");
  await first.collection("cups");
  expect((await first.ok("GET", "/_api/database/current")).result.name).toBe("Café ☕");
  expect(await root.outcome("GET", "/_api/collection/cups")).toBe("404 1203");
  expect(await root.outcome("POST", "/_api/database", { name: "Café ☕" })).toBe("409 1207");
});

test.each(["", "1st", "_own", "a/b", "a:b", " padded", "x".repeat(129)])("%j is no name", async (name) => {
  expect(await root.outcome("POST", "/_api/database", { name })).toBe("400 1208");
});

test("a first user that is refused leaves no database behind", async () => {
  expect(await root.outcome("POST", "/_api/database", { name: "half", users: [{}] })).toBe("400 1700");
  expect(await root.in("half").outcome("GET", "/_api/version")).toBe("404 1228");
});

test("a drop takes the data, the grants and the open transactions with it", async () => {
  await root.ok("POST", "/_api/database", { name: "gone" });
  await root.in("gone").collection("items", {}, [{}]);
  const guest = await root.user("guest", { gone: "rw" });
  const open = await root.in("gone").begin({ write: "items" });
  expect(await root.in("gone").outcome("DELETE", "/_api/database/gone")).toBe("403 1230");
  await root.ok("DELETE", "/_api/database/gone");
  await root.ok("POST", "/_api/database", { name: "gone" });
  expect(await root.in("gone").outcome("GET", "/_api/collection/items")).toBe("404 1203");
  expect(await guest.in("gone").outcome("GET", "/_api/version")).toBe("401 11");
  expect(await open.commit()).toBe("404 1655");
  expect(await root.outcome("DELETE", "/_api/database/_system")).toBe("403 11");
});
