import { apiPath } from "@/lib/arango/api-path";
import type { Connection } from "@/lib/arango/connection";
import { ERROR, undefinedOn } from "@/lib/arango/errors";
import type { JsonObject } from "@/lib/arango/exact-json";
import { COLLECTION_TYPE_CODE, type CollectionEntry } from "@/lib/catalogue/collections";
import { refuse } from "@/lib/failure/failure";

/** What a collection demands of its documents. */
export interface CollectionRules extends CollectionEntry {
  schema: { rule: JsonObject; level?: "none" | "new" | "moderate" | "strict"; message?: string } | null;
  allowsOwnKeys: boolean;
  smartAttribute?: string;
}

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
    schema: schema?.rule ? schema : null,
    allowsOwnKeys: keyOptions?.allowUserKeys !== false,
    smartAttribute: smartGraphAttribute || undefined,
  };
}
