import { renameInConstraints } from "@/lib/domain/constraints/constraints";
import {
  joinSchema,
  splitSchema,
  type ServerSchema,
  type SplitSchema,
} from "@/lib/domain/constraints/stored-constraints";
import { sameJson } from "@/lib/domain/json/same-json";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";

const pathOf = (collection: string): string => apiPath`/_api/collection/${collection}/properties`;

export async function readSplitSchema(db: Connection, collection: string): Promise<SplitSchema> {
  return splitSchema((await db.request<{ schema?: ServerSchema | null }>("GET", pathOf(collection))).schema);
}

/** Sets a collection's validation or its constraints. They share one property, so the other is read and kept. */
export async function changeSchema(
  db: Connection,
  collection: string,
  change: Partial<SplitSchema>,
): Promise<void> {
  const schema = joinSchema({ ...(await readSplitSchema(db, collection)), ...change });
  await db.request("PUT", pathOf(collection), { body: { schema } });
}

/** Gives a renamed vertex collection its new name in the pairs that these edge collections leave out. */
export async function renameInExcludedPairs(
  db: Connection,
  collections: string[],
  newNames: Map<string, string>,
): Promise<void> {
  for (const collection of collections) {
    const old = (await readSplitSchema(db, collection)).constraints;
    const constraints = renameInConstraints(old, newNames);
    if (!sameJson(old, constraints)) await changeSchema(db, collection, { constraints });
  }
}
