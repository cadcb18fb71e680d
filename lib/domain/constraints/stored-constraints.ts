import { z } from "zod";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { constraintsSchema, tidyConstraints, type Constraints } from "./constraints";

// Constraints are kept in the edge collection's own JSON Schema, under a keyword that validators pass over. So they
// need no other collection or right, and follow a rename, a drop and any dump.

export const CONSTRAINTS_KEYWORD = "x-edgewise-constraints";

const storedSchema = z.object({
  version: z.literal(1),
  constraints: constraintsSchema,
  /** The schema exists only to hold them. */
  alone: z.boolean().optional(),
});

/** A collection's `schema` property. */
export interface ServerSchema {
  rule: JsonObject;
  level?: "none" | "new" | "moderate" | "strict";
  message?: string;
}

export interface SplitSchema {
  schema: ServerSchema | null;
  constraints?: Constraints;
}

/** What cannot be read, such as a later version's constraints, stays in the rule, so that it is not lost. */
export function splitSchema(stored: Partial<ServerSchema> | null | undefined): SplitSchema {
  if (!stored?.rule) return { schema: null };
  const { [CONSTRAINTS_KEYWORD]: kept, ...rule } = stored.rule;
  const read = kept === undefined ? undefined : storedSchema.safeParse(kept).data;
  if (!read) return { schema: { ...stored, rule: stored.rule } };
  const constraints = tidyConstraints(read.constraints);
  return {
    schema: read.alone && Object.keys(rule).length === 0 ? null : { ...stored, rule },
    ...(constraints && { constraints }),
  };
}

export function joinSchema({ schema, constraints }: SplitSchema): ServerSchema | null {
  if (!constraints) return schema;
  const kept = { version: 1, constraints, ...(!schema && { alone: true }) } as JsonObject;
  return { ...(schema ?? { level: "none" }), rule: { ...schema?.rule, [CONSTRAINTS_KEYWORD]: kept } };
}
