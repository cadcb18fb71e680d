import { isJsonObject, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { canonicalJson, sameJson } from "@/lib/domain/json/same-json";
import type { IndexModel } from "./model";
import { isSearchIndex, SEARCH_ANALYZER } from "./search-index";

/** An inverted index takes its features from its analyzer, and these are the default one's. */
const IDENTITY_FEATURES = ["frequency", "norm"];
const LOOKUP = { unique: false, sparse: false, storedValues: [] };

/** The options that make up each type's definition, with their defaults. Tuning and statistics are left out. */
export const INDEX_OPTIONS: Record<IndexModel["type"], Record<string, Json | undefined>> = {
  persistent: { ...LOOKUP, deduplicate: true, cacheEnabled: false },
  ttl: { expireAfter: undefined },
  geo: { geoJson: false, legacyPolygons: false },
  mdi: LOOKUP,
  "mdi-prefixed": { ...LOOKUP, prefixFields: undefined },
  inverted: {
    analyzer: "identity",
    features: undefined,
    includeAllFields: false,
    trackListPositions: false,
    searchField: false,
    cache: false,
    primaryKeyCache: false,
    primarySort: { fields: [], compression: "lz4" },
    storedValues: [],
    optimizeTopK: [],
  },
  fulltext: { minLength: 2 },
  vector: { params: undefined, sparse: false, storedValues: [] },
};

/** The same index with only what differs from the defaults, in a fixed order. */
export function tidyIndex(given: IndexModel): IndexModel {
  // Search needs no features, and a server reports those of the analyzer.
  const index: IndexModel = isSearchIndex(given)
    ? { ...given, analyzer: SEARCH_ANALYZER, features: undefined }
    : given;
  const plainText = index.type === "inverted" && (index.analyzer ?? "identity") === "identity";
  const defaults = { ...INDEX_OPTIONS[index.type], ...(plainText && { features: IDENTITY_FEATURES }) };
  const options = Object.entries(defaults)
    .filter(([option, usual]) => index[option] !== undefined && !sameJson(index[option], usual))
    .map(([option]) => [option, index[option]]);
  const named = index.name && !/^idx_\d+$/.test(index.name);
  return {
    type: index.type,
    ...(named && { name: index.name }),
    fields: index.fields.map((field) =>
      isJsonObject(field) && Object.keys(field).length === 1 ? fieldName(field) : field,
    ),
    ...Object.fromEntries(options),
  };
}

export function sortIndexes(indexes: IndexModel[]): IndexModel[] {
  const key = (index: IndexModel): string => canonicalJson([index.type, index.fields, index]);
  return indexes.toSorted((a, b) => (key(a) < key(b) ? -1 : 1));
}

export function fieldName(field: string | JsonObject): string {
  return typeof field === "string" ? field : String(field.name);
}

function covers(actual: unknown, wanted: unknown): boolean {
  if (Array.isArray(wanted)) {
    const alike = Array.isArray(actual) && actual.length === wanted.length;
    return alike && wanted.every((item) => actual.some((other) => covers(other, item)));
  }
  if (!isJsonObject(actual)) return sameJson(actual, wanted);
  if (typeof wanted === "string") return actual.name === wanted;
  return isJsonObject(wanted) && Object.entries(wanted).every(([name, item]) => covers(actual[name], item));
}

/** Whether an existing index is the one wanted. One that is wanted without a name may have any. */
export function satisfies(actual: IndexModel, wanted: IndexModel): boolean {
  const [has, wants] = [tidyIndex(actual), tidyIndex(wanted)];
  if (wants.name === undefined) delete has.name;
  if (wants.type !== "inverted" && wants.type !== "vector") return sameJson(has, wants);
  // The server fills these types' options in, and may spell them its own way.
  if (wants.features === undefined) delete has.features;
  const spelling = { primarySort: undefined, storedValues: undefined };
  return (
    sameJson(Object.keys(has), Object.keys(wants)) &&
    covers({ ...has, ...spelling }, { ...wants, ...spelling })
  );
}

const TYPE_WORDS: Partial<Record<IndexModel["type"], string>> = { ttl: "TTL" };

/** "unique persistent index on email" */
export function describeIndex(index: IndexModel): string {
  if (isSearchIndex(index)) return `search index on ${index.fields.map(fieldName).join(", ")}`;
  const traits = ["unique", "sparse"].filter((trait) => index[trait] === true);
  const fields = index.fields.map(fieldName).join(", ") || "all fields";
  const name = index.name ? ` “${index.name}”` : "";
  return `${[...traits, TYPE_WORDS[index.type] ?? index.type].join(" ")} index${name} on ${fields}`;
}

/** Whether it finds a vertex's edges by their attributes, which a traversal with a filter can use. */
export function isVertexCentric({ type, fields: [first, second] }: IndexModel): boolean {
  return type === "persistent" && (first === "_from" || first === "_to") && second !== undefined;
}
