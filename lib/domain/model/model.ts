import { z } from "zod";
import { constraintsSchema } from "@/lib/domain/constraints/constraints";
import type { Json } from "@/lib/domain/json/exact-json";
import { jsonObjectSchema, jsonSchema } from "@/lib/domain/json/json-schemas";
import { migrationsSchema } from "@/lib/domain/migrations/migration";

export const GRAPH_TYPES = ["general", "satellite", "smart", "enterprise"] as const;
export const KEY_GENERATORS = ["traditional", "autoincrement", "uuid", "padded"] as const;
export const SCHEMA_LEVELS = ["strict", "moderate", "new", "none"] as const;
const INDEX_TYPES = [
  "persistent",
  "ttl",
  "geo",
  "mdi",
  "mdi-prefixed",
  "inverted",
  "fulltext",
  "vector",
] as const;

export const MAX_KEY_INCREMENT = 65_535;

const atLeastOne = z.int().min(1);

export const graphSettingsSchema = z.strictObject({
  name: z.string(),
  type: z.enum(GRAPH_TYPES).default("general"),
  smartGraphAttribute: z.string().optional(),
  isDisjoint: z.boolean().optional(),
  numberOfShards: atLeastOne.optional(),
  replicationFactor: atLeastOne.optional(),
  writeConcern: atLeastOne.optional(),
});

const keyOptionsSchema = z.strictObject({
  type: z.enum(KEY_GENERATORS).default("traditional"),
  allowUserKeys: z.boolean().default(true),
  offset: z.int().min(0).optional(),
  increment: atLeastOne.max(MAX_KEY_INCREMENT).optional(),
});

const validationSchema = z.strictObject({
  level: z.enum(SCHEMA_LEVELS).default("strict"),
  message: z.string().default(""),
  rule: jsonObjectSchema,
});

const indexSchema = z
  .object({
    type: z.enum(INDEX_TYPES),
    name: z.string().optional(),
    fields: z.array(z.union([z.string(), jsonObjectSchema])),
  })
  .catchall(jsonSchema.optional() as z.ZodType<Json | undefined>);

/** What a collection is given apart from its name and its place in a graph. Sharding left out is the server's choice. */
export const collectionSettingsShape = {
  keyOptions: keyOptionsSchema.prefault({}),
  waitForSync: z.boolean().default(false),
  cacheEnabled: z.boolean().default(false),
  numberOfShards: atLeastOne.optional(),
  shardKeys: z.array(z.string()).min(1).optional(),
  replicationFactor: z.union([atLeastOne, z.literal("satellite")]).optional(),
  writeConcern: atLeastOne.optional(),
  schema: validationSchema.nullable().default(null),
  indexes: z.array(indexSchema).default([]),
};

export const collectionModelSchema = z.object({
  name: z.string(),
  /** Its name in the database, until the rename is applied. */
  renamedFrom: z.string().optional(),
  type: z.enum(["document", "edge"]),
  /** An edge collection's definition; empty for any other, and outside a graph. */
  from: z.array(z.string()),
  to: z.array(z.string()),
  /** Only on an edge collection. */
  constraints: constraintsSchema.optional(),
  ...collectionSettingsShape,
});

export const modelSchema = z.object({
  /** Null where the model is of collections alone. */
  graph: graphSettingsSchema.nullable(),
  collections: z.array(collectionModelSchema),
  /** Collections to destroy. Any other that the model lacks only leaves the graph. */
  drop: z.array(z.string()),
  /** In order. Those that a database has taken are passed over there. */
  migrations: migrationsSchema.optional(),
});

export type GraphType = (typeof GRAPH_TYPES)[number];
export type GraphSettings = z.output<typeof graphSettingsSchema>;
export type KeyOptions = z.output<typeof keyOptionsSchema>;
export type Validation = z.output<typeof validationSchema>;
export type IndexModel = z.output<typeof indexSchema>;
export type CollectionModel = z.output<typeof collectionModelSchema>;
export type Model = z.output<typeof modelSchema>;

export function blankCollection(name: string, type: CollectionModel["type"]): CollectionModel {
  return collectionModelSchema.parse({ name, type, from: [], to: [] });
}

export function findByName<T extends { name: string }>(items: T[], name: string | undefined): T | undefined {
  return items.find((item) => item.name === name);
}

/** By code unit, which is the same on every machine. */
export function byName(a: { name: string }, b: { name: string }): number {
  return Number(a.name > b.name) - Number(a.name < b.name);
}

export function sortedSet(names: Iterable<string>): string[] {
  return [...new Set(names)].sort();
}

export function collectionsOfType(model: Model, type: CollectionModel["type"]): CollectionModel[] {
  return model.collections.filter((collection) => collection.type === type);
}

/** The edge collections whose definitions name this vertex collection. */
export function definitionsUsing(model: Model, name: string): CollectionModel[] {
  return model.collections.filter(({ from, to }) => from.includes(name) || to.includes(name));
}

/** A generator's defaults are left out, so that equal options look equal. */
export function tidyKeyOptions({ type, allowUserKeys, offset, increment }: KeyOptions): KeyOptions {
  const counts = type === "autoincrement";
  return {
    type,
    allowUserKeys,
    ...(counts && offset ? { offset } : {}),
    ...(counts && increment && increment !== 1 ? { increment } : {}),
  };
}
