import { expect, test } from "vitest";
import { collectionLevel, databaseLevel, type Grant, type Level } from "./grants";

/** "shop=ro shop/orders=rw" */
const parse = (text: string): Grant[] =>
  (text.match(/\S+/g) ?? []).map((grant) => {
    const [place, level] = grant.split("=");
    const [database, collection] = place!.split("/");
    return { database: database!, collection, level: level as Level };
  });

// The levels of the database "shop", of its collection "orders" and of its system collection "_graphs".
test.each([
  ["", "none none none"],
  ["other=rw other/*=rw", "none none none"],
  // A database: the explicit grant, else the higher of * and _system.
  ["shop=ro", "ro ro ro"],
  ["*=ro", "ro ro ro"],
  ["_system=ro", "ro ro ro"],
  ["*=ro _system=rw", "rw rw rw"],
  ["*=rw _system=none", "rw rw rw"],
  // A collection: the explicit grant, else the highest of the wildcards, the database level and _system.
  ["shop=ro *=rw", "ro rw ro"],
  ["shop=ro _system=rw", "ro rw ro"],
  ["shop=ro shop/*=rw", "ro rw ro"],
  ["shop=ro */*=rw", "ro rw ro"],
  ["shop=rw shop/*=none", "rw rw rw"],
  ["shop=ro shop/orders=rw", "ro rw ro"],
  ["shop=ro shop/other=rw", "ro ro ro"],
  ["shop=rw shop/*=rw shop/orders=ro", "rw ro rw"],
  ["_system=rw */*=rw shop/orders=none", "rw none rw"],
])("%j gives %s", (text, levels) => {
  const grants = parse(text);
  const ofCollections = ["orders", "_graphs"].map((name) => collectionLevel(grants, "shop", name));
  expect([databaseLevel(grants, "shop"), ...ofCollections].join(" ")).toBe(levels);
});

test("an explicit none shuts a database whatever else is granted", () => {
  expect(databaseLevel(parse("shop=none *=rw _system=rw shop/orders=rw"), "shop")).toBe("none");
});
