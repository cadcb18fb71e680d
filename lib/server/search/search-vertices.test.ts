import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { aql } from "@/lib/domain/aql/aql";
import { foldedAql, foldLetters } from "@/lib/domain/search/fold-letters";
import { ALWAYS_SCANNED, type SearchState } from "@/lib/domain/search/search-state";
import type { Connection } from "@/lib/server/arango/connection";
import { intercepted } from "@/testing/restore-harness";
import { testDatabases } from "@/testing/test-databases";
import { searchVertices } from "./search-vertices";
import { makeSearchable, offerFields } from "./searchable";

const { newDatabase, newUser } = testDatabases();
let db: Connection;

const PLACES = [
  { _key: "dus", name: "Düsseldorf International Airport", city: "Duesseldorf", code: "DUS" },
  { _key: "qdu", name: "Du\u0308sseldorf", code: "QDU" },
  { _key: "hbf", name: "Bahnhof DÜSSELDORF", tags: ["rail"] },
  { _key: "nrn", name: "Weeze", city: "near Dusseldorf", note: "low cost" },
  { _key: "tos", name: "Tromsø", city: "Białołęka" },
  { _key: "Bonn", name: 53111 },
];

async function fill(name: string, body: object[]) {
  await db.request("POST", "/_api/collection", { body: { name } });
  await db.request("POST", "/_api/import", { search: { collection: name, type: "list" }, body });
}
const keysIn = ({ vertices }: SearchState) => vertices.map(({ _key }) => _key).join(" ");
/** Every collection seems too large to be read whole. */
const large = (own: Connection) =>
  intercepted(own, (_, path) => (path.endsWith("/count") ? { count: ALWAYS_SCANNED + 1 } : undefined));

beforeAll(async () => {
  db = await newDatabase();
  await fill("plain", PLACES);
  await fill("indexed", PLACES);
  await fill("secret", PLACES);
  for (const collection of ["indexed", "secret"])
    await makeSearchable(db, { collection, fields: ["name", "city"] });
});

describe.each(["plain", "indexed"])("in a large collection, %s", (collection) => {
  test.each([
    ["dusseldorf", "qdu dus hbf nrn"],
    [" DÜSSELD ", "qdu dus hbf nrn"],
    ["airport dusseldorf", "dus"],
    ["weeze near", "nrn"],
    ["tromso", "tos"],
    ["bialoleka", "tos"],
    ["Bo", "Bonn"],
    ["hbf", "hbf"],
    ["low cost", "nrn"],
    ["53111", "Bonn"],
    ["%", ""],
  ])("%j finds %j", async (text, keys) => {
    expect(keysIn(await searchVertices(large(db), { collections: [collection], text }))).toBe(keys);
  });
});

test("an index forgives a typo, but only where nothing matches as typed", async () => {
  const search = (text: string, ...collections: string[]) => searchVertices(large(db), { collections, text });
  expect(keysIn(await search("dusesldorf airport", "plain"))).toBe("");
  const close = await search("dusesldorf airport", "indexed");
  expect([keysIn(close), close.isApproximate, close.indexOnly, close.scanned]).toEqual([
    "dus",
    true,
    ["indexed"],
    0,
  ]);
  await fill("literal", [{ _key: "w", name: "Weese" }]);
  expect(keysIn(await search("weese", "indexed", "literal"))).toBe("w");
});

test("other values are read on request, always in a small collection, and when the index fails", async () => {
  const request = { collections: ["indexed"], text: "l" };
  await db.request("POST", "/_api/document/indexed", { body: { _key: "x", name: "London" } });
  expect(keysIn(await searchVertices(large(db), request))).toBe("x");
  const all = keysIn(await searchVertices(db, request));
  expect(all).toBe("x nrn qdu hbf dus tos");
  expect(keysIn(await searchVertices(large(db), { ...request, allValues: true }))).toBe(all);
  await db.request("DELETE", "/_api/analyzer/edgewise_words", { search: { force: true } });
  expect(keysIn(await searchVertices(large(db), request))).toBe(all);
  await makeSearchable(db, { collection: "literal", fields: ["name"] });
});

test("a reader who is kept from one collection uses the index of another, and cannot make one", async () => {
  const reader = await newUser(db, "ro", { secret: "none" });
  expect(keysIn(await searchVertices(reader, { collections: ["indexed"], text: "weese" }))).toBe("nrn");
  await expect(searchVertices(reader, { collections: ["secret"], text: "weeze" })).rejects.toMatchObject({
    status: 403,
  });
  await expect(makeSearchable(reader, { collection: "plain", fields: ["name"] })).rejects.toMatchObject({
    status: 403,
  });
});

test("a scan reaches the last document, reports matches on its way, and can be cancelled", async () => {
  await fill(
    "users",
    Array.from({ length: 20_500 }, (_, n) => ({ _key: `u${100_000 + n}`, name: `User ${n}` })),
  );
  const request = { collections: ["users"], text: "user 2040" };
  const slow = intercepted(db, (_, path) =>
    path.includes("/cursor") ? new Promise((go) => setTimeout(go, 150)) : undefined,
  );
  expect(keysIn(await searchVertices(db, { ...request, text: "User 20499" }))).toBe("u120499");
  const [stop, seen] = [new AbortController(), [] as [string, number][]];
  function report(state: SearchState) {
    seen.push([keysIn(state), state.scanned]);
    if (state.scanned > 0) stop.abort();
  }
  await expect(searchVertices(slow, request, { signal: stop.signal, report })).rejects.toThrow();
  expect(seen).toEqual([
    ["", 0],
    ["u102040", 10_000],
  ]);
});

test("the fields on offer hold text and never a list", async () => {
  expect(await offerFields(db, "plain")).toEqual({
    fields: ["name", "city", "code", "note"],
    suggested: ["name"],
  });
});

test("the database finds a text wherever folding it here does", async () => {
  const text = fc.string({ unit: fc.constantFrom(..."aAäÄsSßẞİıiøOΣςσйЁе \u0308日"), maxLength: 6 });
  const pairs = fc.sample(fc.tuple(text, text), { seed: 5, numRuns: 80 }).map(([whole, other], at) => {
    const part = at % 2 ? whole.toUpperCase().slice(1, 4) : other.slice(0, 1);
    return [whole, foldLetters(part)] as const;
  });
  for (const [whole, wanted] of pairs)
    expect(await db.query(aql`RETURN CONTAINS(${foldedAql(aql`${whole}`, wanted)}, ${wanted})`)).toEqual([
      foldLetters(whole).includes(wanted),
    ]);
});
