import { expect, test } from "vitest";
import { decodeStored, encodeStored } from "@/lib/domain/json/stored-json";
import { draftOf, jsonDraftOf } from "./document-draft";
import { holdsPassword, unsavedDraftSchema } from "./unsaved-draft";

const base = { _id: "a/b", _key: "b", _rev: "1", big: 5000000000000000001n };

test("a draft is read back exactly, or not at all", () => {
  const unsaved = { collection: "a", base, draft: draftOf(base) };
  const text = encodeStored(unsaved, unsavedDraftSchema);
  expect(decodeStored(text, unsavedDraftSchema, null).value).toEqual(unsaved);
  expect(decodeStored(text.replace('"number"', '"colour"'), unsavedDraftSchema, null)).toEqual({
    value: null,
    damaged: true,
  });
});

test.each([
  [{ password: "x" }, true],
  [{ account: { dbPasswd: "x" } }, true],
  [{ note: "Reset your password" }, false],
])("%j holds a password: %s", (document, holds) => {
  expect(holdsPassword({ collection: "a", draft: draftOf(document) })).toBe(holds);
  expect(holdsPassword({ collection: "a", draft: jsonDraftOf(document) })).toBe(holds);
  expect(holdsPassword({ collection: "a", base: { ...base, ...document }, draft: draftOf({}) })).toBe(holds);
});
