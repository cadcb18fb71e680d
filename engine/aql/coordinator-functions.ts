import { findSignature } from "@/aql-language/functions/signatures";
import type { Expression } from "@/aql-language/syntax-tree";
import { descendants } from "@/aql-language/walk";

/** A cluster's DB-Servers cannot run these, so no server allows them in PRUNE or in a computed value. */
const COORDINATOR_FUNCTIONS = new Set(
  `APPLY CALL COLLECTIONS COLLECTION_COUNT CURRENT_DATABASE CURRENT_USER DOCUMENT FULLTEXT NEAR SCHEMA_GET
   SCHEMA_VALIDATE SHARD_ID V8 VERSION WITHIN WITHIN_RECTANGLE`.split(/\s+/),
);

export function coordinatorFunctionIn(expression: Expression): string | undefined {
  return [...descendants(expression)]
    .filter((node) => node.kind === "call")
    .map(({ name }) => findSignature(name)?.canonicalName ?? name.toUpperCase())
    .find((name) => COORDINATOR_FUNCTIONS.has(name) || name.includes("::"));
}
