import type { CollectionRules } from "@/lib/domain/changes/collection-shape";
import { splitSchema } from "@/lib/domain/constraints/stored-constraints";
import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { refuse } from "@/lib/domain/failure/failure";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { COLLECTION_TYPE_CODE } from "@/lib/server/catalogue/collections";

interface Properties {
  type: number;
  schema?: CollectionRules["schema"];
  keyOptions?: { allowUserKeys?: boolean };
  smartGraphAttribute?: string;
}

export async function readCollectionRules(db: Connection, name: string): Promise<CollectionRules> {
  const { type, schema, keyOptions, smartGraphAttribute } =
    (await db
      .request<Properties>("GET", apiPath`/_api/collection/${name}/properties`)
      .catch(undefinedOn(ERROR.collectionNotFound))) ??
    refuse("not-found", `There is no collection “${name}” in ${db.database}.`);
  return {
    name,
    type: type === COLLECTION_TYPE_CODE.edge ? "edge" : "document",
    ...splitSchema(schema),
    allowsOwnKeys: keyOptions?.allowUserKeys !== false,
    smartAttribute: smartGraphAttribute || undefined,
  };
}
