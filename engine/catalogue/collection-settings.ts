import { z } from "zod";
import { isObject, type ValueObject } from "@/engine/core/value";
import { type ComputedValue, parseComputedValues } from "./computed-values";
import { type DocumentSchema, parseDocumentSchema } from "./document-schema";
import { type KeyOptions, parseKeyOptions } from "./key-generator";
import { checkCollectionName } from "./names";
import { parseInput } from "@/engine/core/parse-input";
import { parseSharding, type Sharding } from "./sharding";

const changesSchema = z.object({ waitForSync: z.boolean().optional(), cacheEnabled: z.boolean().optional() });

export interface CollectionSettings {
  name: string;
  type: "document" | "edge";
  waitForSync: boolean;
  cacheEnabled: boolean;
  keyOptions: KeyOptions;
  schema: DocumentSchema | null;
  computedValues?: ComputedValue[];
  sharding?: Sharding;
}

/** As in ArangoDB, most options of the wrong type are passed over. */
export function parseCollectionSettings(input: ValueObject): CollectionSettings {
  const name = checkCollectionName(input.name, input.isSystem === true);
  const type = input.type === 3 || input.type === "edge" || input.type === "3" ? "edge" : "document";
  // Drivers send null for what the caller left out.
  const given = Object.fromEntries(Object.entries(input).filter(([, value]) => value !== null));
  const sharding = parseSharding(given, type);
  return {
    name,
    type,
    waitForSync: input.waitForSync === true,
    cacheEnabled: input.cacheEnabled === true,
    keyOptions: parseKeyOptions(isObject(input.keyOptions) ? input.keyOptions : {}),
    schema: parseDocumentSchema(input.schema),
    computedValues: parseComputedValues(input.computedValues ?? null, shardKeysOf(sharding)),
    sharding,
  };
}

export function parseSettingChanges(
  input: ValueObject,
  { sharding }: CollectionSettings,
): Partial<CollectionSettings> {
  const { schema, computedValues } = input;
  return {
    ...parseInput(changesSchema, input),
    ...(schema !== undefined && { schema: parseDocumentSchema(schema) }),
    ...(computedValues !== undefined && {
      computedValues: parseComputedValues(computedValues, shardKeysOf(sharding)),
    }),
  };
}

/** The smart attribute is part of the key, which a value computed afterwards would contradict. */
function shardKeysOf(sharding: Sharding | undefined): string[] {
  return sharding?.smartGraphAttribute ? [sharding.smartGraphAttribute] : [];
}
