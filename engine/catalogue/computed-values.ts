import { z } from "zod";
import { compileDocumentExpression } from "@/engine/aql/document-expression";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { setAttribute, type StoredDocument, type Value } from "@/engine/core/value";
import { SYSTEM_ATTRIBUTES } from "./names";
import { parseInput } from "@/engine/core/parse-input";

const WRITES = ["insert", "update", "replace"] as const;

const definitionSchema = z.object({
  name: z.string().min(1),
  expression: z.string(),
  computeOn: z
    .array(z.enum(WRITES))
    .min(1)
    .default([...WRITES])
    .transform((given) => WRITES.filter((write) => given.includes(write))),
  overwrite: z.boolean(),
  failOnWarning: z.boolean().catch(false),
  keepNull: z.boolean().catch(true),
});

export type ComputedValue = z.output<typeof definitionSchema>;
export type WriteKind = (typeof WRITES)[number];

/** Gives the document with its computed attributes, and leaves the one that it was given alone. */
export type Computer = (document: StoredDocument, write: WriteKind) => StoredDocument;

/** Null and `[]` both mean none. */
export function parseComputedValues(input: Value, shardKeys: string[] = []): ComputedValue[] | undefined {
  const { computedValues: definitions } = parseInput(
    z.object({ computedValues: z.array(definitionSchema) }),
    {
      computedValues: input ?? [],
    },
  );
  const names = new Set<string>();
  for (const { name, expression, failOnWarning } of definitions) {
    if (SYSTEM_ATTRIBUTES.has(name) || shardKeys.includes(name))
      throw invalid(name, "a system attribute or shard key cannot be computed");
    if (names.has(name)) throw invalid(name, "duplicate attribute name");
    names.add(name);
    try {
      compileDocumentExpression(expression, failOnWarning);
    } catch (error) {
      throw error instanceof EngineError && error.status < 500 ? invalid(name, error.message) : error;
    }
  }
  return definitions.length > 0 ? definitions : undefined;
}

export function computerFor(definitions: ComputedValue[] | undefined): Computer | undefined {
  if (!definitions) return undefined;
  const values = definitions.map((definition) => ({ ...definition, evaluate: evaluatorFor(definition) }));
  return (document, write) => {
    const computed = { ...document };
    for (const { name, computeOn, overwrite, keepNull, evaluate } of values) {
      if (!computeOn.includes(write) || (!overwrite && Object.hasOwn(document, name))) continue;
      const value = evaluate(document);
      delete computed[name];
      if (value !== null || keepNull) setAttribute(computed, name, value);
    }
    return computed;
  };
}

function evaluatorFor({
  name,
  expression,
  failOnWarning,
}: ComputedValue): (document: StoredDocument) => Value {
  let evaluate: ((document: StoredDocument) => Value) | undefined;
  return (document) => {
    try {
      return (evaluate ??= compileDocumentExpression(expression, failOnWarning))(document);
    } catch (error) {
      // Work that was cut short has not given back the memory that it had counted.
      evaluate = undefined;
      if (!(error instanceof EngineError)) throw error;
      throw new EngineError(error, `computed values expression for attribute '${name}': ${error.message}`);
    }
  };
}

function invalid(name: string, reason: string): EngineError {
  return new EngineError(ERRORS.badParameter, `invalid 'computedValues' entry '${name}': ${reason}`);
}
