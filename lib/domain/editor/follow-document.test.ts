import fc from "fast-check";
import { expect, test } from "vitest";
import { contentOf, type StoredDocument } from "@/lib/domain/changes/document";
import { draftOf, readDraft } from "./document-draft";
import { followDocument } from "./follow-document";

const NAMES = ["a", "b", "c"];
const documents = fc
  .dictionary(fc.constantFrom(...NAMES), fc.constantFrom(1, 2, "x", null, [1]), { noNullPrototype: true })
  .map((content) => ({ ...content, _id: "c/k", _key: "k", _rev: "1" }) as StoredDocument);

test("a form takes in others' changes, but keeps what the user changed and where that began", () => {
  fc.assert(
    fc.property(documents, documents, documents, (base, mine, theirs) => {
      const next = followDocument({ base, draft: draftOf(mine) }, { ...theirs, _rev: "2" });
      const shown = contentOf(readDraft(next.draft, []).document);
      expect(next.base._rev).toBe("1");
      for (const name of NAMES) {
        const expected = mine[name] === base[name] ? [theirs, theirs] : [mine, base];
        expect([shown[name], next.base[name]]).toEqual(expected.map((version) => version[name]));
      }
    }),
    { seed: 1 },
  );
});
