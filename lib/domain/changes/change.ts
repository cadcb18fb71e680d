import { z } from "zod";
import type { Shortfall } from "@/lib/domain/constraints/shortfalls";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { jsonObjectSchema, jsonSchema } from "@/lib/domain/json/json-schemas";
import { contentOf, splitId, type StoredDocument } from "./document";
import { editsBetween, type Edit } from "./edits";
import { MAX_DEPTH, MAX_TRANSACTION_DOCUMENTS, TOO_MANY } from "./limits";

export const idSchema = z.string().regex(/^[^/]+\/[^/]+$/, "An id has the form collection/key.");
export const pathSchema = z.array(z.string()).min(1).max(MAX_DEPTH);

const editSchema = z.object({ path: pathSchema, from: jsonSchema.optional(), to: jsonSchema.optional() });

/** For a vertex that mends dangling edges: how many led to it before it existed. They outlive its deletion. */
const adopted = z.number().optional();

/** For a revert: the version that it brings back failed the schema already when it was replaced. */
const wasInvalid = z.boolean().optional();

const changeSchema = z.discriminatedUnion("kind", [
  z.object({
    kind: z.literal("create"),
    collection: z.string(),
    document: jsonObjectSchema,
    adopted,
    wasInvalid,
  }),
  z.object({
    kind: z.literal("edit"),
    id: idSchema,
    rev: z.string(),
    edits: z.array(editSchema),
    wasInvalid,
  }),
  z.object({
    kind: z.literal("delete"),
    id: idSchema,
    rev: z.string(),
    /** How many edges the user was told go with it. More than that is a conflict. */
    edgesSeen: z.number().optional(),
    adopted,
  }),
]);

export const changesSchema = z.array(changeSchema).max(MAX_TRANSACTION_DOCUMENTS, TOO_MANY);

/** Changes as the browser sends them, with what their history entry should say. */
export const submissionSchema = z.object({
  changes: changesSchema,
  label: z
    .string()
    .transform((text) => text.slice(0, 300).toWellFormed())
    .optional(),
  reverts: z.string().max(40).optional(),
  /** For a revert: the ends that were missing already, at which edges may dangle again. */
  restoring: z.array(z.string()).optional(),
});
export type Submission = z.input<typeof submissionSchema>;

/** What someone wants done to one document. `rev` is the revision that they saw. */
export type Change = z.output<typeof changeSchema>;

/** What was done to one document: `before` is null for a creation, `after` for a deletion. */
export interface Written {
  id: string;
  before: StoredDocument | null;
  after: StoredDocument | null;
  adopted?: number;
  /** `before` failed the schema. */
  wasInvalid?: boolean;
}

/** A change that the data has overtaken. */
export interface Conflict {
  /** The change's place in its list. */
  index: number;
  id: string;
  /** `connected`: a vertex has more edges than were seen. `end-missing`: an edge to restore has lost an end. */
  reason: "changed" | "deleted" | "exists" | "connected" | "end-missing" | "breaks-rule";
  /** For `breaks-rule`: which of its definition's constraints, and how. */
  detail?: string;
  current: StoredDocument | null;
  /** For an edit, its parts that clash. */
  clashes: Edit[];
}

export interface Applied {
  status: "applied";
  /** In the order of the changes, then the edges that went with a vertex. */
  written: Written[];
  /** The documents in which someone else's change was kept beside this one. */
  merged: string[];
  /** The vertices that were missing already at the ends which this removed. An undo passes them as `restoring`. */
  missingEnds: string[];
  /** The vertices that this left below a minimum, if there are any. */
  shortfalls?: Shortfall[];
  /** The key of the history entry, where team features are on. */
  entry?: string;
}

/** With any conflict, nothing was written. */
export type Outcome = Applied | { status: "conflict"; conflicts: Conflict[] };

export function editOf(seen: StoredDocument, wanted: JsonObject): Extract<Change, { kind: "edit" }> {
  return {
    kind: "edit",
    id: seen._id,
    rev: seen._rev,
    edits: editsBetween(contentOf(seen), contentOf(wanted)),
  };
}

export function deletionOf(seen: Pick<StoredDocument, "_id" | "_rev">, edgesSeen?: number): Change {
  return { kind: "delete", id: seen._id, rev: seen._rev, edgesSeen };
}

/** The change that undoes a write. Later work on the same attributes, or later edges, make it a conflict. */
export function inverseOf({ before, after, adopted, wasInvalid }: Omit<Written, "id">): Change {
  if (after && before) return { ...editOf(after, before), wasInvalid };
  if (after) return { kind: "delete", id: after._id, rev: after._rev, edgesSeen: adopted ?? 0, adopted };
  const { collection } = splitId(before?._id ?? "");
  return { kind: "create", collection, document: before ?? {}, adopted, wasInvalid };
}
