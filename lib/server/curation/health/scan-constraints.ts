import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import { splitId } from "@/lib/domain/changes/document";
import { CONSTRAINTS_KEYWORD } from "@/lib/domain/constraints/stored-constraints";
import { MAX_EXAMPLES, type HealthFinding } from "@/lib/domain/curation/health-report";
import { findViolations } from "@/lib/server/constraints/find-violations";
import type { Scan } from "./scan";

/** What breaks a definition's constraints, or undefined if it has none. */
export async function scanConstraints(
  { db, vertexCollections, rulesOf, signal, advance }: Scan,
  definition: EdgeDefinition,
): Promise<{ findings: HealthFinding[]; unchecked: string[] } | undefined> {
  const name = definition.collection;
  const { constraints, schema } = rulesOf(name);
  if (schema?.rule[CONSTRAINTS_KEYWORD] !== undefined)
    return { findings: [], unchecked: [`The rules of ${name} cannot be read, and were not checked.`] };
  if (!constraints) return undefined;
  advance(name, 0);
  const { violations, unchecked } = await findViolations({
    db,
    name,
    definition: { ...definition, constraints },
    readable: vertexCollections,
    maxExamples: MAX_EXAMPLES,
    signal,
  });
  const findings = violations.map(({ fault, examples, ...found }): HealthFinding => ({
    kind: "brokenRules",
    ...found,
    cause: fault,
    examples: examples.map(({ vertex, ...example }) => ({
      ...example,
      start: vertexCollections.includes(splitId(vertex).collection) ? vertex : undefined,
    })),
    repairs: [],
  }));
  return { findings, unchecked };
}
