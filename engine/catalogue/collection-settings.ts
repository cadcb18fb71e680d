import { z } from "zod";
import { EngineError, unsupported } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import type { ValueObject } from "@/engine/core/value";
import { type DocumentSchema, parseDocumentSchema } from "./document-schema";
import { type KeyOptions, parseKeyOptions } from "./key-generator";
import { checkCollectionName } from "./names";
import { parseInput } from "./parse-input";

export const replicationFactorSchema = z.union([z.int().min(0), z.literal("satellite")]);

const shardingSchema = z.object({
  numberOfShards: z.int().min(1).optional(),
  replicationFactor: replicationFactorSchema.optional(),
  writeConcern: z.int().min(0).optional(),
  shardKeys: z.array(z.string()).optional(),
  distributeShardsLike: z.string().optional(),
  isSmart: z.boolean().optional(),
  isDisjoint: z.boolean().optional(),
  smartGraphAttribute: z.string().optional(),
});

export type Sharding = z.output<typeof shardingSchema>;

const changesSchema = z.object({ waitForSync: z.boolean().optional(), cacheEnabled: z.boolean().optional() });

export interface CollectionSettings {
  name: string;
  type: "document" | "edge";
  waitForSync: boolean;
  cacheEnabled: boolean;
  keyOptions: KeyOptions;
  schema: DocumentSchema | null;
  /** A single server keeps this for smart and satellite collections only. */
  sharding?: Sharding;
}

export function parseCollectionSettings(input: ValueObject): CollectionSettings {
  const { type = 2 } = input;
  if (typeof type === "number" && type !== 2 && type !== 3)
    throw new EngineError(ERRORS.collectionTypeInvalid);
  // Drivers send null for what the caller left out.
  const given = Object.fromEntries(Object.entries(input).filter(([, value]) => value !== null));
  const sharding = parseInput(shardingSchema, given);
  if (sharding.replicationFactor === 0) sharding.replicationFactor = "satellite";
  return {
    name: checkCollectionName(input.name, input.isSystem === true),
    type: type === 3 || type === "edge" || type === "3" ? "edge" : "document",
    waitForSync: false,
    cacheEnabled: false,
    keyOptions: parseKeyOptions(input.keyOptions),
    schema: null,
    ...parseSettingChanges(given),
    ...((sharding.isSmart || sharding.replicationFactor === "satellite") && { sharding }),
  };
}

export function parseSettingChanges(input: ValueObject): Partial<CollectionSettings> {
  if (Array.isArray(input.computedValues) && input.computedValues.length > 0)
    throw unsupported("computedValues");
  return {
    ...parseInput(changesSchema, input),
    ...(input.schema !== undefined && { schema: parseDocumentSchema(input.schema) }),
  };
}
