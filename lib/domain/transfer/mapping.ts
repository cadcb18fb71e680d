import { z } from "zod";
import { MAX_COLUMNS } from "./limits";

export const MAPPING_VERSION = 1;
export const MAX_TARGETS = 20;

export const FORMATS = [
  "csv",
  "tsv",
  "json",
  "jsonl",
  "xlsx",
  "graphml",
  "edgelist",
  "gexf",
  "node-link",
  "cyjs",
] as const;
export const VALUE_TYPES = ["auto", "string", "number", "boolean", "json", "null"] as const;
export const DUPLICATE_ACTIONS = ["error", "ignore", "update", "replace"] as const;

export type Format = (typeof FORMATS)[number];
export type ValueType = (typeof VALUE_TYPES)[number];
export type DuplicateAction = (typeof DUPLICATE_ACTIONS)[number];

const collectionType = z.enum(["document", "edge"]);
const name = z.string().min(1, "A name is needed.");

/** How to read a file. Whatever is left out is detected. */
export const readOptionsSchema = z.object({
  format: z.enum(FORMATS).optional(),
  encoding: z.string().optional(),
  separator: z.string().length(1, "The separator must be one character.").optional(),
  /** Empty for a file without quoting. */
  quote: z.string().max(1, "The quote must be one character, or none.").optional(),
  backslashEscape: z.boolean().optional(),
  /** Lines above the header. */
  skipLines: z.number().int().min(0).optional(),
  /** For a file without a header row: the columns' names or, if empty, none, which numbers them. */
  headers: z.array(z.string()).max(MAX_COLUMNS).optional(),
  /** False takes a header such as `year:int` or `~id` as a plain name. */
  typedHeader: z.boolean().optional(),
  decimal: z.enum([".", ","]).optional(),
  sheet: z.string().optional(),
  /** False leaves every unquoted value as text, and MongoDB's `$date` and the like as objects. */
  convert: z.boolean().optional(),
  /** Accepts rows with more or fewer values than the header. */
  ignoreMissing: z.boolean().optional(),
});

/** A column may feed several fields. The attribute may be `_key`, `_from` or `_to`; null drops the column. */
const fieldSchema = z.object({
  column: z.string(),
  attribute: name.nullable(),
  type: z.enum(VALUE_TYPES).optional(),
});

const endSchema = z.object({
  /** For values that name no collection of their own. */
  collection: name.optional(),
  /** Replaces the collection that a value names. */
  force: z.boolean().optional(),
  /** The value is not a key, but this attribute of the vertex. */
  lookUp: name.optional(),
  /** The value is a key in any vertex collection. `collection` is then for the keys that none has. */
  find: z.boolean().optional(),
  /** The value is a name. Its vertex is made in `collection`, unless it is there. */
  create: z.boolean().optional(),
  /** The value is a list with this separator, and each item gives an edge. */
  split: z.string().min(1).max(8).optional(),
  /** A row without a value gives no edge, and is not rejected. */
  optional: z.boolean().optional(),
});

/** One collection to fill from a file's rows. */
export const targetSchema = z.object({
  /** Null sends each row to the collection that its `_id` names. */
  collection: z.string().min(1, "Name the collection.").nullable(),
  /** What the collection must be. Of a file that tells vertices from edges, it takes only those. */
  type: collectionType.optional(),
  /** Sends each row to a collection named after its label or type. `collection` takes the rows without one. */
  perLabel: z.boolean().optional(),
  /** Where that label is, if not where graph tools keep it. */
  labelAttribute: name.optional(),
  create: z.boolean().optional(),
  /** The type of a new collection. Without either type, its first row decides. */
  createAs: collectionType.optional(),
  fields: z
    .array(fieldSchema)
    .max(2 * MAX_COLUMNS)
    .default([]),
  /** Drops the columns that no field names, which otherwise keep their names. */
  onlyFields: z.boolean().optional(),
  /** New attributes from templates such as `[first] [last]`. */
  merges: z
    .array(z.object({ attribute: name, template: z.string(), type: z.enum(VALUE_TYPES).optional() }))
    .optional(),
  /** Spells out what a key may not contain, so that any text can be a key. */
  escapeKeys: z.boolean().optional(),
  /** Keys and ends are names: each text gets a key of its own, and a vertex keeps the text as its name. */
  keysAreNames: z.boolean().optional(),
  /** A row without a value for the key gives no document, and is not rejected. */
  keyIsOptional: z.boolean().optional(),
  /** Keys an edge by its ends, so that a pair that comes again is a duplicate. */
  keyFromEnds: z.boolean().optional(),
  from: endSchema.optional(),
  to: endSchema.optional(),
  rejectDangling: z.boolean().optional(),
  onDuplicate: z.enum(DUPLICATE_ACTIONS).default("error"),
  /** Finds duplicates by these attributes in place of `_key`. */
  matchOn: z.array(name).optional(),
  /** Gives `matchOn` a unique index first. */
  createIndex: z.boolean().optional(),
  emptyFirst: z.boolean().optional(),
});

export const mappingSchema = z.object({
  version: z.literal(MAPPING_VERSION, "This mapping is from a newer Edgewise, or is none at all."),
  read: readOptionsSchema,
  targets: z.array(targetSchema).min(1, "Say which collection the rows go to.").max(MAX_TARGETS),
});

export type ReadOptions = z.output<typeof readOptionsSchema>;
export type Field = z.output<typeof fieldSchema>;
export type End = z.output<typeof endSchema>;
export type Target = z.output<typeof targetSchema>;
export type Mapping = z.output<typeof mappingSchema>;

export const ENDS = [
  { side: "from", attribute: "_from" },
  { side: "to", attribute: "_to" },
] as const;

/** The columns that a mapping speaks of. A line that holds one of them is a header, whatever it looks like. */
export function namedColumns(targets: Target[]): string[] {
  return targets.flatMap(({ fields, merges = [], matchOn = [] }) => [
    ...fields.map(({ column }) => column),
    ...merges.flatMap(({ template }) => template.match(/(?<=\[)[^[\]]+/g) ?? []),
    ...matchOn,
  ]);
}
