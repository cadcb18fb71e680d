import fc from "fast-check";
import { expect, test } from "vitest";
import { foldText } from "@/lib/domain/text/fold-text";
import { SEEDED } from "@/testing/json-arbitraries";
import { createLibrary, insert } from "@/testing/library";
import { insertMany } from "@/testing/mistaken-graph";
import { testDatabases } from "@/testing/test-databases";
import { findDuplicates } from "./find-duplicates";

const { newDatabase } = testDatabases();

test("case, accents and spacing never tell two texts apart", () => {
  const letter = fc.constantFrom(..."aeosuzßøłσя");
  const disguise = fc.tuple(
    letter,
    fc.boolean(),
    fc.constantFrom("", "\u0301", "\u0308"),
    fc.constantFrom("", " ", "\t", "\u00a0"),
  );
  fc.assert(
    fc.property(fc.array(disguise), (letters) => {
      const disguised = letters
        .map(([one, upper, accent, space]) => (upper ? one.toUpperCase() : one) + accent + space)
        .join("");
      expect(foldText(disguised.normalize("NFC"))).toBe(foldText(letters.map(([one]) => one).join("")));
    }),
    SEEDED,
  );
});

test.each([
  ["कि", "का"],
  ["か", "が"],
  ["a-b", "ab"],
])("%s and %s stay different", (a, b) => {
  expect(foldText(a)).not.toBe(foldText(b));
});

test("vertices must agree on every chosen attribute, and blanks match nothing", async () => {
  const db = await createLibrary(await newDatabase());
  await insert(db, "authors", [
    { _key: "a", name: "Charlotte Brontë", home: { town: "Haworth" } },
    { _key: "b", name: " charlotte  BRONTE", home: { town: "haworth" } },
    { _key: "c", name: "Charlotte Bronte", home: { town: "Leeds" } },
    { _key: "d", name: " " },
    { _key: "e" },
  ]);
  const found = async (...paths: string[][]) =>
    (await findDuplicates(db, { collection: "authors", paths })).groups.map(({ vertices }) =>
      vertices.map(({ id }) => id),
    );
  expect(await found(["name"])).toEqual([["authors/a", "authors/b", "authors/c"]]);
  expect(await found(["name"], ["home", "town"])).toEqual([["authors/a", "authors/b"]]);
  expect(await found(["home"])).toEqual([["authors/a", "authors/b"]]);
});

test("all groups are counted, and the first are listed", async () => {
  const db = await createLibrary(await newDatabase());
  await insertMany(db, "books", 3000, (index) => ({ title: `Volume ${index % 250}` }));
  const { total, groups } = await findDuplicates(db, { collection: "books", paths: [["title"]] });
  expect([total, groups.length, groups[0]!.count, groups[0]!.vertices.length]).toEqual([250, 200, 12, 10]);
});
