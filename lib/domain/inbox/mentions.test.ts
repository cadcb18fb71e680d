import { expect, test } from "vitest";
import { matchingPeople, mentionAt, mentions } from "./mentions";

test("a mention is a word of its own", () => {
  const texts = [
    "@ann",
    "(@ann), see",
    "Ask @ann.",
    "@anna @ann",
    "@anna",
    "@ann.lee",
    "@ann@example.org",
    "me@ann",
    "ann",
  ];
  expect(texts.filter((text) => mentions(text, "ann"))).toEqual(texts.slice(0, 4));
  expect(mentions("Ask @ann@example.org.", "ann@example.org")).toBe(true);
});

test("names are offered for the mention at the caret", () => {
  expect([
    mentionAt("Hi @an there", 6),
    mentionAt("@", 1),
    mentionAt("me@an", 5),
    mentionAt("@an ", 4),
  ]).toEqual([{ start: 3, typed: "an" }, { start: 0, typed: "" }, undefined, undefined]);
  expect(matchingPeople(["dan", "bo", "Ann"], "an")).toEqual(["Ann", "dan"]);
});
