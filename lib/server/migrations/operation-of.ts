import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import type { DataMigration } from "@/lib/domain/migrations/migration";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { changeFields } from "./operations/change-fields";
import { inlineEdges } from "./operations/edges-to-field";
import { extractField, linkField } from "./operations/field-to-edges";
import { moveDocuments } from "./operations/move-documents";
import type { Operation, Surroundings, Traits } from "./operations/operation";
import { reverseEdges } from "./operations/reverse-edges";

interface Properties {
  isSmart?: boolean;
  shardKeys?: string[];
  keyOptions?: { allowUserKeys?: boolean };
}

async function readTraits(db: Connection, collection: string): Promise<Traits> {
  const { isSmart, shardKeys, keyOptions } =
    (await db
      .request<Properties>("GET", apiPath`/_api/collection/${collection}/properties`)
      .catch(undefinedOn(ERROR.collectionNotFound))) ?? {};
  const shardsByKey = shardKeys?.every((name) => name.includes("_key")) ?? true;
  return { isSmart: Boolean(isSmart), takesKeys: keyOptions?.allowUserKeys !== false && shardsByKey };
}

export function operationOf(migration: DataMigration, given: Omit<Surroundings, "traitsOf">): Operation {
  const traits = new Map<string, Promise<Traits>>();
  const around: Surroundings = {
    ...given,
    traitsOf(collection) {
      if (!traits.has(collection)) traits.set(collection, readTraits(given.db, collection));
      return traits.get(collection)!;
    },
  };
  switch (migration.op) {
    case "extract":
      return extractField(migration, around);
    case "link":
      return linkField(migration, around);
    case "inline":
      return inlineEdges(migration, around);
    case "reverse-edges":
      return reverseEdges(migration, around);
    case "move":
      return moveDocuments(migration, around);
    default:
      return changeFields(migration);
  }
}
