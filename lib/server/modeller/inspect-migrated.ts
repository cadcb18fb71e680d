import type { StoredDocument } from "@/lib/domain/changes/document";
import { schemaProblems } from "@/lib/domain/changes/schema-problems";
import { parseJson, type Json } from "@/lib/domain/json/exact-json";
import { canonicalJson } from "@/lib/domain/json/same-json";
import { parseFieldPath, valuesAt } from "@/lib/domain/migrations/field-path";
import { constraintIndexPurpose } from "@/lib/domain/model/constraint-indexes";
import { fieldName } from "@/lib/domain/model/indexes";
import type { LiveCollection } from "@/lib/domain/model/live-state";
import type { IndexModel, Validation } from "@/lib/domain/model/model";
import type { Effect } from "@/lib/domain/model/plan/plan";
import type { Step } from "@/lib/domain/model/plan/step";
import { countOf } from "@/lib/domain/text/format";
import { HashCounter } from "@/lib/server/process/hash-counter";
import { duplicatesEffect, explainFailing, failingEffect, lostFields, strandedEffect } from "./effect-texts";

/** Checks a step against documents as the migrations would leave them, which the server cannot do yet. */
export interface Inspection {
  take: (document: StoredDocument) => void;
  effects: () => Effect[];
}

const EXAMPLES = 3;
/** Examples of duplicates come from the first documents only; the count is of all. */
const REMEMBERED = 20_000;

const allClear = (seen: number, text: string): Effect[] =>
  seen > 0 ? [{ tone: "info", text: `Checked ${countOf(seen, "document")} as migrated: ${text}.` }] : [];

function inspectRule({ name: collection, settings }: LiveCollection, schema: Validation): Inspection {
  const lost = lostFields(settings.schema, schema).map((field) => ({
    field,
    path: parseFieldPath(field) ?? [],
    count: 0,
  }));
  const examples: NonNullable<Effect["examples"]> = [];
  let [seen, failing] = [0, 0];
  return {
    take(document) {
      seen++;
      for (const each of lost)
        if (valuesAt(document, each.path).some((value) => value !== null)) each.count++;
      if (schemaProblems(schema.rule, document).length > 0 && failing++ < EXAMPLES)
        examples.push({ collection, key: document._key, text: explainFailing(schema, document) });
    },
    effects() {
      const found = lost
        .filter(({ count }) => count > 0)
        .map(({ field, count }) => strandedEffect(field, count));
      if (failing > 0) found.unshift({ ...failingEffect(schema, failing, seen), examples });
      return found[0] ? found : allClear(seen, "all pass");
    },
  };
}

function entriesOf(document: StoredDocument, { fields, sparse, deduplicate }: IndexModel): string[] {
  const paths = fields.map((field) => parseFieldPath(fieldName(field)) ?? []);
  // All the fields of an index that look into a list look into the same one.
  const list = paths.map((path) => path.slice(0, path.indexOf(null) + 1)).find((path) => path.length > 0);
  const entries = (list ? valuesAt(document, list) : [null]).map((item) =>
    paths.map(
      (path): Json =>
        (path.includes(null) ? valuesAt(item, path.slice(list!.length)) : valuesAt(document, path))[0] ??
        null,
    ),
  );
  const texts = entries.filter((values) => !sparse || !values.includes(null)).map(canonicalJson);
  return deduplicate === false ? texts : [...new Set(texts)];
}

function inspectUnique(index: IndexModel): Inspection {
  const [counter, first] = [new HashCounter(), new Map<string, number>()];
  let seen = 0;
  return {
    take(document) {
      seen++;
      for (const text of entriesOf(document, index)) {
        counter.add(text);
        if (first.size < REMEMBERED || first.has(text)) first.set(text, (first.get(text) ?? 0) + 1);
      }
    },
    effects() {
      const { repeated: values, repeats: documents } = counter.count();
      const examples = [...first]
        .filter(([, times]) => times > 1)
        .slice(0, EXAMPLES)
        .map(([text, times]) => ({ shared: parseJson<Json[]>(text), documents: times }));
      return values > 0
        ? [duplicatesEffect({ values, documents, examples })]
        : allClear(seen, "no duplicates");
    },
  };
}

/** Undefined for a step that can be checked only on the server. */
export function inspectionFor(step: Step, stored: LiveCollection): Inspection | undefined {
  if (step.kind === "set-schema" && step.schema) return inspectRule(stored, step.schema);
  const isUnique =
    step.kind === "create-index" && step.index.type === "persistent" && step.index.unique === true;
  return isUnique && !constraintIndexPurpose(step.index) ? inspectUnique(step.index) : undefined;
}
