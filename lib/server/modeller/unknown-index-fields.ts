import { checkIndex } from "@/lib/domain/model/check-index";
import { didYouMean, isKnownField, knownFields } from "@/lib/domain/model/indexed-fields/known-fields";
import { fieldName } from "@/lib/domain/model/indexes";
import type { LiveCollection } from "@/lib/domain/model/live-state";
import type { CollectionModel, IndexModel } from "@/lib/domain/model/model";
import type { Effect } from "@/lib/domain/model/plan/plan";
import type { Connection } from "@/lib/server/arango/connection";
import { DocumentCounter, hasValueAt } from "./document-counter";
import { suggestFields } from "./suggest-fields";

/** A warning for each field of a new index that the rule does not name and no document has. */
export async function unknownIndexFields(
  db: Connection,
  index: IndexModel,
  { wanted, stored }: { wanted: CollectionModel; stored?: LiveCollection },
  signal?: AbortSignal,
): Promise<Effect[]> {
  if (checkIndex(index, []).length > 0) return [];
  const [counter, ruled] = [new DocumentCounter(db, signal), knownFields(wanted)];
  const filled = stored?.count ? stored.name : undefined;
  // With neither fields nor documents, a right name cannot be told from a wrong one.
  if (!filled && ruled.rule.length === 0) return [];
  const unknown: string[] = [];
  for (const name of index.fields.map(fieldName).filter((each) => !isKnownField(each, ruled))) {
    if (!filled || !(await counter.exists(filled, hasValueAt(name)))) unknown.push(name);
  }
  if (unknown.length === 0) return [];
  const known = knownFields(wanted, filled ? (await suggestFields(db, filled, signal)).fields : []);
  // The sample also knows a field that is null wherever it occurs.
  return unknown
    .filter((name) => !isKnownField(name, known))
    .map((name) => ({
      tone: "warning",
      text: `Neither the rule nor any document has the field “${name}”.${didYouMean(name, known)}`,
    }));
}
