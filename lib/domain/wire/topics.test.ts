import fc from "fast-check";
import { expect, test } from "vitest";
import { touchedBy } from "@/lib/domain/changes/touched-by";
import { documentsIn, fromHeader, overlap, rowsIn, toHeader, valuesIn } from "./topics";

const name = fc.oneof(
  fc.string({ unit: "binary", maxLength: 4 }),
  fc.constantFrom("a", "a/b", "a b", "ab", ""),
);

test("two attributes overlap only if they are the same, and always with their collection", () => {
  const property = fc.property(name, name, name, name, (c, a, otherC, otherA) => {
    const read = fromHeader(toHeader([valuesIn(c, a)]));
    expect(overlap(read, [valuesIn(otherC, otherA)])).toBe(c === otherC && a === otherA);
    expect(overlap(read, documentsIn(otherC))).toBe(c === otherC);
    expect(overlap(["values"], read)).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("topics that would make a long header are widened, not dropped", () => {
  const many = Array.from({ length: 200 }, (_, index) => documentsIn(`collection${index}`)).flat();
  expect(toHeader(many)).toBe("rows values");
});

const ada = { _id: "people/ada", _key: "ada", _rev: "1", name: "Ada", home: { town: "London" } };
const applied = (written, merged = []) => touchedBy({ status: "applied", written, merged, missingEnds: [] });

test("an edit touches its attributes, and not which rows there are", () => {
  const after = { ...ada, _rev: "2", home: { town: "Ockham" } };
  expect(applied([{ id: ada._id, before: ada, after }])).toEqual([
    "history",
    "values/people/_rev",
    "values/people/home",
  ]);
});

test("a deletion, a merge with another's edit and a conflict touch the rows", () => {
  const touches = [
    applied([{ id: ada._id, before: ada, after: null }]),
    applied([], [ada._id]),
    touchedBy({ status: "conflict", conflicts: [] }),
  ];
  expect(touches.map((topics) => overlap(topics, [rowsIn("people")]))).toEqual([true, true, true]);
});
