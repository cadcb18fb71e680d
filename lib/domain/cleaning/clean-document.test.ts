import { expect, test } from "vitest";
import { applyEdits } from "@/lib/domain/changes/edits";
import { documentCleaner } from "./clean-document";
import { labelOfCleaning, type CleaningRequest } from "./cleaning";

const cleaned = (document, cleaning) => applyEdits(document, documentCleaner(["a"], cleaning)(document));
const replace = (find, replacement, more = {}) => ({ kind: "replace", find, replacement, ...more });
const regex = (find, replacement, more = {}) => replace(find, replacement, { regex: true, ...more });
const split = (separator, into, keep = true) => ({
  kind: "split",
  separator,
  into: [...into].map((name) => [name]),
  keep,
});
const join = (others, into, keep = true) => ({
  kind: "join",
  separator: "-",
  others: [...others].map((name) => [name]),
  into: [into],
  keep,
});

test.each([
  [{ kind: "trim", inner: true }, "\u00a0 a \t\r\nb\u200b", "a b"],
  [{ kind: "trim", inner: false }, [" a  b ", 5, null], ["a  b", 5, null]],
  [{ kind: "case", to: "title" }, "O'HARE st john's ÉVORA-sud 3RD", "O'Hare St John's Évora-Sud 3rd"],
  [{ kind: "case", to: "sentence" }, "“ONE. TWO 3.X", "“One. Two 3.x"],
  [{ kind: "case", to: "upper" }, 5000000000000000001n, 5000000000000000001n],
  [replace("É.", "$&"), "é. éx É.", "$& éx $&"],
  [replace("a", "b", { matchCase: true, whole: true }), ["a", "A", "aa"], ["b", "A", "aa"]],
  [regex(String.raw`(\p{L}+), (\p{L}+)(x)?`, "$2$3 $$$1"), "😀 Doe, Zoë", "😀 Zoë $Doe"],
  [regex(".*", "[$0]"), "ab", "[ab]"],
  [regex("^", "x"), "ab", "xab"],
  [regex("a|ab", "x", { whole: true }), ["ab", "abc"], ["x", "abc"]],
  [regex("(a+)+$", ""), `${"a".repeat(60)}!`, `${"a".repeat(60)}!`],
  [
    {
      kind: "unify",
      clusters: [
        { from: ["x"], to: "y" },
        { from: ["y"], to: "z" },
      ],
    },
    ["x", "y"],
    ["y", "z"],
  ],
  [split(",", ""), "a, b,,c", ["a", "b", "c"]],
  [join("", "a"), ["a", 1, null], "a-1"],
])("%o turns %o into %o", (cleaning, a, expected) =>
  expect(cleaned({ a }, cleaning)).toEqual({ a: expected }),
);

test("splitting and joining lose nothing, and overwrite nothing", () => {
  expect(cleaned({ a: "x, y, z" }, split(",", "bc", false))).toEqual({ b: "x", c: "y, z" });
  expect(cleaned({ a: " x  y" }, split(" ", "abc"))).toEqual({ a: "x", b: "y" });
  expect(cleaned({ a: "x", b: "", c: 5000000000000000001n }, join("bc", "d", false))).toEqual({
    d: "x-5000000000000000001",
  });
  expect(() => cleaned({ a: "x,y", c: "mine" }, split(",", "bc"))).toThrow("c has another value already");
  expect(() => cleaned({ a: "x", b: {} }, join("b", "c"))).toThrow("An object cannot be joined");
  expect(() => cleaned({ a: "x", b: 1 }, { ...join("", "c"), into: ["b", "c"] })).toThrow("not an object");
});

test.each([
  [regex("(", ""), "a", "missing closing )"],
  [regex("(a)\\1", ""), "a", "cannot be read"],
  [regex("(a)", "$2"), "a", "no group for $2"],
  [regex("a{1000}", ""), "a".repeat(30_000), "too long for this expression"],
  [replace("a", "b".repeat(500)), "a".repeat(3000), "too long for a document"],
])("%o is refused", (cleaning, a, message) => expect(() => cleaned({ a }, cleaning)).toThrow(message));

test("the label of a join names all that is joined", () => {
  const request = { path: ["a"], cleaning: join("bc", "d") } as CleaningRequest;
  expect(labelOfCleaning(request)).toBe("Joined a, b, c into d");
});
