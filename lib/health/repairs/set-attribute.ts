import { aql, collectionRef, join } from "@/lib/arango/aql";
import { isJsonObject } from "@/lib/arango/exact-json";
import { streamRows } from "@/lib/arango/stream-rows";
import { BATCH_SIZE } from "@/lib/documents/apply-in-batches";
import { readCollectionRules } from "@/lib/documents/collection-rules";
import type { StoredDocument } from "@/lib/documents/document";
import { schemaObjections } from "@/lib/documents/draft-problems";
import { applyEdits, valueAt } from "@/lib/documents/edits";
import type { Mend, Mends, RepairContext } from "./mend";
import type { RepairOf } from "./repair";

/** Only where the attribute is absent: null is a value, and stays. */
export async function* setAttributes(
  { db, signal }: RepairContext,
  { collection, values }: RepairOf<"set-attribute">,
): Mends {
  const rules = await readCollectionRules(db, collection);
  const isStrict = (rules.schema?.level ?? "strict") === "strict";
  const unset = values.map(
    ({ path }) => aql`${path.reduce((value, name) => aql`${value}[${name}]`, aql`doc`)} == null`,
  );
  const query = aql`FOR doc IN ${collectionRef(collection)} FILTER ${join(unset, " OR ")} RETURN doc`;
  for await (const documents of streamRows<StoredDocument>(db, query, BATCH_SIZE, signal)) {
    yield documents.flatMap((subject): Mend[] => {
      const edits = values
        .filter(
          ({ path }) =>
            isJsonObject(valueAt(subject, path.slice(0, -1))) && valueAt(subject, path) === undefined,
        )
        .map(({ path, value }) => ({ path, to: value }));
      if (edits.length === 0) return [];
      // The server refuses a change that leaves a document invalid only under a strict schema.
      const objection = schemaObjections(rules, applyEdits(subject, edits)).find(
        ({ field }) => isStrict || edits.some(({ path }) => path[0] === field),
      );
      if (objection) return [{ subject, leftBecause: objection.message.slice(0, -1) }];
      return [{ subject, changes: [{ kind: "edit", id: subject._id, rev: subject._rev, edits }] }];
    });
  }
}
