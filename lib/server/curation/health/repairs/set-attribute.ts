import { aql, collectionRef, join } from "@/lib/domain/aql/aql";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { applyEdits, valueAt } from "@/lib/domain/changes/edits";
import type { RepairOf } from "@/lib/domain/curation/repair";
import { problemsWithSchema } from "@/lib/domain/editor/draft-problems";
import { isJsonObject } from "@/lib/domain/json/exact-json";
import { streamRows } from "@/lib/server/arango/stream-rows";
import { BATCH_SIZE } from "@/lib/server/changes/apply-in-batches";
import { readCollectionRules } from "@/lib/server/changes/collection-rules";
import type { Mend, Mends, RepairContext } from "./mend";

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
      const problem = problemsWithSchema(rules, applyEdits(subject, edits)).find(
        ({ field }) => isStrict || edits.some(({ path }) => path[0] === field),
      );
      if (problem) return [{ subject, leftBecause: problem.message.slice(0, -1) }];
      return [{ subject, changes: [{ kind: "edit", id: subject._id, rev: subject._rev, edits }] }];
    });
  }
}
