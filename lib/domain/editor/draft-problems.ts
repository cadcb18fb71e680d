import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import type { CollectionRules } from "@/lib/domain/changes/collection-shape";
import { endProblem } from "@/lib/domain/changes/definitions";
import { END_ATTRIBUTES, type StoredDocument } from "@/lib/domain/changes/document";
import { pathLabel } from "@/lib/domain/changes/edits";
import { keyProblem } from "@/lib/domain/changes/key-problem";
import { limitProblem } from "@/lib/domain/changes/limits";
import { schemaProblems } from "@/lib/domain/changes/schema-problems";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { sentence } from "@/lib/domain/text/format";
import type { DraftProblem } from "./document-draft";

/** What the write path is sure to refuse. */
export function ruleProblems(
  rules: CollectionRules,
  definition: EdgeDefinition | undefined,
  document: JsonObject,
  base: StoredDocument | undefined,
): DraftProblem[] {
  const { _key: key } = document;
  const fixed =
    key === base?._key
      ? undefined
      : "A document's key cannot be changed. Duplicate it under a new key instead.";
  const ends = END_ATTRIBUTES.filter(
    (end) => rules.type === "edge" && !(base && base[end] === document[end]),
  );
  return [
    { message: limitProblem(document) },
    { field: "_key", message: key === undefined ? undefined : base ? fixed : keyProblem(key) },
    ...ends.map((end) => ({ field: end, message: endProblem(definition, end, document[end]) })),
  ].filter((problem): problem is DraftProblem => problem.message !== undefined);
}

/** What the schema objects to. Whether that stops a save depends on its level, so the server decides. */
export function problemsWithSchema({ schema }: CollectionRules, document: JsonObject): DraftProblem[] {
  if (!schema || schema.level === "none") return [];
  return schemaProblems(schema.rule, document).map(({ path, message }) => ({
    field: path[0],
    message: path.length === 0 ? sentence(`the document ${message}`) : `${pathLabel(path)} ${message}.`,
  }));
}

/** Those of the schema's objections for which, at its level, the server would refuse this write. */
export function refusalsOf(
  rules: CollectionRules,
  before: JsonObject | undefined,
  after: JsonObject,
): DraftProblem[] {
  const level = rules.schema?.level ?? "strict";
  const exempt =
    before && (level === "new" || (level === "moderate" && problemsWithSchema(rules, before).length > 0));
  return exempt ? [] : problemsWithSchema(rules, after);
}
