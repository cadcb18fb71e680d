import { pathLabel } from "@/lib/domain/changes/edits";
import { schemaProblems } from "@/lib/domain/changes/schema-problems";
import { stringifyJson, type JsonObject } from "@/lib/domain/json/exact-json";
import { indexFieldsIn } from "@/lib/domain/model/indexed-fields/known-fields";
import type { Validation } from "@/lib/domain/model/model";
import type { Effect } from "@/lib/domain/model/plan/plan";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import type { Duplicates } from "./document-counter";

const FATE_OF_FAILING: Record<Validation["level"], string> = {
  strict: "They stay, but can be changed only so that they pass.",
  moderate: "They stay, and can still be changed.",
  new: "They stay, and only new documents are checked.",
  none: "Nothing is checked at this level.",
};

export function failingEffect({ level }: Validation, failing: number, total: number): Effect {
  const text = `${formatNumber(failing)} of ${countOf(total, "document")} would fail the rule. ${FATE_OF_FAILING[level]}`;
  return { tone: "warning", text };
}

export function explainFailing({ rule }: Validation, document: JsonObject): string {
  const [problem] = schemaProblems(rule, document);
  return problem ? `${pathLabel(problem.path)} ${problem.message}`.trim() : "";
}

export function duplicatesEffect({ values, documents, examples }: Duplicates): Effect {
  const missing = examples.some(({ shared }) => shared.includes(null));
  return {
    tone: "blocks",
    text:
      `Duplicates block this index: ${countOf(documents, "document")} share ${countOf(values, "value")}.` +
      (missing ? " A missing value counts too, unless the index is sparse." : ""),
    examples: examples.map(({ shared, documents: times }) => ({
      text: `${shared.map((value) => stringifyJson(value)).join(", ")} in ${countOf(times, "document")}`,
    })),
  };
}

/** The outermost fields that a rule loses, as an index names them. */
export function lostFields(before: Validation | null | undefined, { rule }: Validation): string[] {
  const lost = indexFieldsIn(before?.rule ?? {}).filter((name) => !indexFieldsIn(rule).includes(name));
  return lost.filter(
    (name) => !lost.some((outer) => [".", "["].some((mark) => name.startsWith(outer + mark))),
  );
}

export function strandedEffect(field: string, count: number): Effect {
  const text = `The rule no longer has ${field}, but its values stay in ${countOf(count, "document")}. A migration can rename or remove them.`;
  return { tone: "warning", text };
}
