import type { JsonObject } from "@/lib/arango/exact-json";
import type { EdgeDefinition } from "@/lib/catalogue/graphs";
import { sentence } from "@/lib/text/format";
import type { CollectionRules } from "./collection-rules";
import { endProblem } from "./definitions";
import { END_ATTRIBUTES, type StoredDocument } from "./document";
import type { Problem } from "./draft";
import { pathLabel } from "./edits";
import { keyProblem } from "./key-problem";
import { limitProblem } from "./limits";
import { schemaProblems } from "./schema-problems";

/** What the write path is sure to refuse. */
export function ruleProblems(
  rules: CollectionRules,
  definition: EdgeDefinition | undefined,
  document: JsonObject,
  base: StoredDocument | undefined,
): Problem[] {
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
  ].filter((problem): problem is Problem => problem.message !== undefined);
}

/** What the schema objects to. Whether that stops a save depends on its level, so the server decides. */
export function schemaObjections({ schema }: CollectionRules, document: JsonObject): Problem[] {
  if (!schema || schema.level === "none") return [];
  return schemaProblems(schema.rule, document).map(({ path, message }) => ({
    field: path[0],
    message: path.length === 0 ? sentence(`the document ${message}`) : `${pathLabel(path)} ${message}.`,
  }));
}
