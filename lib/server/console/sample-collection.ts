import { aql, collectionRef } from "@/lib/domain/aql/aql";
import type { KnownAttribute } from "@/lib/domain/console/language/suggest";
import { typeName } from "@/lib/domain/console/parameters";
import { isJsonObject, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { withFittingSize } from "@/lib/server/arango/reply-size";

const SAMPLE_SIZE = 50;
const MAX_ATTRIBUTES = 400;
const MAX_DEPTH = 4;

export interface CollectionSample {
  attributes: KnownAttribute[];
  /** One of its documents, if it has any. */
  example?: JsonObject;
}

/** The attributes that a collection's schema declares, then those that its first documents have. */
export async function sampleCollection(
  db: Connection,
  { collection }: { collection: string },
): Promise<CollectionSample> {
  const [{ schema }, documents] = await Promise.all([
    db.request<{ schema?: { rule: Json } | null }>("GET", apiPath`/_api/collection/${collection}/properties`),
    withFittingSize(SAMPLE_SIZE, (size, maxBytes) =>
      db.query<JsonObject>(aql`FOR d IN ${collectionRef(collection)} LIMIT ${size} RETURN d`, { maxBytes }),
    ),
  ]);
  const attributes = new Map<string, KnownAttribute>();
  const found = [
    declaredIn(schema?.rule, []),
    ...documents.map((document) => presentIn(document, [])),
  ].flat();
  for (const attribute of found) {
    const key = JSON.stringify(attribute.path);
    if (!attributes.has(key) && attributes.size < MAX_ATTRIBUTES) attributes.set(key, attribute);
  }
  return { attributes: [...attributes.values()], example: documents[0] };
}

function declaredIn(rule: Json | undefined, parent: string[]): KnownAttribute[] {
  if (!isJsonObject(rule) || parent.length === MAX_DEPTH) return [];
  if (!isJsonObject(rule.properties)) return declaredIn(rule.items, parent);
  return Object.entries(rule.properties).flatMap(([name, inner]) => {
    const path = [...parent, name];
    const type = [isJsonObject(inner) ? (inner.type ?? []) : []]
      .flat()
      .join(" or ")
      .replace("string", "text");
    return [{ path, type, inSchema: true }, ...declaredIn(inner, path)];
  });
}

function presentIn(value: Json | undefined, parent: string[]): KnownAttribute[] {
  if (Array.isArray(value)) return presentIn(value[0], parent);
  if (!isJsonObject(value) || parent.length === MAX_DEPTH) return [];
  return Object.entries(value).flatMap(([name, inner]) => {
    const path = [...parent, name];
    return [{ path, type: typeName(inner), inSchema: false }, ...presentIn(inner, path)];
  });
}
