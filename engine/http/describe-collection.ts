import type { Collection } from "@/engine/catalogue/collection";
import type { ValueObject } from "@/engine/core/value";

const LOADED = 3;

export function summaryOf({ name, isSystem, record }: Collection): ValueObject {
  const globallyUniqueId = isSystem ? name : `h${record.databaseId}/${record.id}`;
  return {
    id: String(record.id),
    name,
    status: LOADED,
    type: record.type === "edge" ? 3 : 2,
    isSystem,
    globallyUniqueId,
  };
}

export function propertiesOf(collection: Collection): ValueObject {
  const {
    id,
    waitForSync,
    cacheEnabled,
    keyOptions,
    schema,
    computedValues = null,
    sharding,
  } = collection.record;
  const { lastKey } = collection.table;
  return {
    ...summaryOf(collection),
    waitForSync,
    cacheEnabled,
    keyOptions:
      keyOptions.type === "uuid"
        ? keyOptions
        : { ...keyOptions, lastValue: lastKey > 2 ** 53 ? lastKey : Number(lastKey) },
    schema,
    computedValues,
    writeConcern: 1,
    ...sharding,
    // Constant on a single server, and read by some drivers.
    statusString: "loaded",
    objectId: String(id),
    isSmartChild: false,
    internalValidatorType: 0,
    supportsRBAC: true,
    syncByRevision: true,
    usesRevisionsAsDocumentIds: true,
  };
}

export function figuresOf(collection: Collection, details: boolean): ValueObject {
  const { table } = collection;
  const bytes = table.footprint();
  const indexes = collection.indexes().map(({ id, definition: { type } }) => {
    const ordering = collection.orderings.get(id);
    const perDocument = type === "primary" || type === "edge";
    return {
      type,
      id,
      count: perDocument ? table.count() : ordering && details ? table.indexes.get(ordering)!.count() : 0,
    };
  });
  return {
    indexes: { count: indexes.length, size: bytes.indexes },
    documentsSize: bytes.documents,
    cacheInUse: false,
    cacheSize: 0,
    cacheUsage: 0,
    ...(details && { engine: { documents: table.count(), indexes } }),
  };
}
