import { aql, collectionRef } from "@/lib/domain/aql/aql";
import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import { SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import { fieldTypeOfAql } from "@/lib/domain/changes/field-value";
import type { Connection } from "@/lib/server/arango/connection";
import { readCollectionRules } from "@/lib/server/changes/collection-rules";

const SAMPLE_SIZE = 100;
const MAX_ATTRIBUTES = 200;

export async function readCollectionShape(db: Connection, collection: string): Promise<CollectionShape> {
  const rules = await readCollectionRules(db, collection);
  const sample = await db.query<[string, string][]>(aql`
    FOR doc IN ${collectionRef(collection)}
      LIMIT ${SAMPLE_SIZE}
      RETURN (FOR name IN ATTRIBUTES(doc) LIMIT ${MAX_ATTRIBUTES} RETURN [name, TYPENAME(doc[name])])`);
  const seen = new Map<string, { count: number; type: string }>();
  for (const [name, type] of sample.flat()) {
    const known = seen.get(name);
    seen.set(name, {
      count: (known?.count ?? 0) + 1,
      type: known && known.type !== "null" ? known.type : type,
    });
  }
  const attributes = [...seen]
    .filter(([name]) => !SYSTEM_ATTRIBUTES.includes(name))
    .sort(([, a], [, b]) => b.count - a.count)
    .slice(0, MAX_ATTRIBUTES)
    .map(([name, { count, type }]) => ({
      name,
      type: fieldTypeOfAql(type),
      common: count * 2 >= sample.length,
    }));
  return { ...rules, attributes };
}
