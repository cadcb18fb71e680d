import { expect, test } from "vitest";
import { RecentSaves, type RecentSave } from "./recent-saves";

test("the last save is the user's own in that collection, and then the one before", () => {
  const deletion = (owner, id): RecentSave => ({ owner, changes: [{ kind: "delete", id, rev: "1" }] });
  const created: RecentSave = {
    owner: "a",
    changes: [{ kind: "create", collection: "books", document: {} }],
  };
  const [saves, last] = [new RecentSaves(), deletion("a", "books/1")];
  for (const save of [created, last, deletion("a", "authors/1"), deletion("b", "books/2")]) saves.add(save);
  expect(saves.lastIn("a", "books")).toBe(last);
  saves.remove(last);
  expect(saves.lastIn("a", "books")).toBe(created);
  saves.remove(created);
  expect(saves.lastIn("a", "books")).toBeUndefined();
});
