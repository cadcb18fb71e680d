import fc from "fast-check";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { withoutLooseEnds } from "@/lib/domain/model/edits";
import { sortIndexes } from "@/lib/domain/model/indexes";
import {
  blankCollection,
  SCHEMA_LEVELS,
  type CollectionModel,
  type GraphSettings,
  type IndexModel,
  type KeyOptions,
  type Model,
} from "@/lib/domain/model/model";

// Few names, so that two models overlap in most of them, now and then with another type.
const NAMES = ["a", "b", "c", "constructor", "e", "Größe"];

const INDEXES: IndexModel[] = [
  { type: "persistent", fields: ["x"] },
  { type: "persistent", fields: ["x"], unique: true, sparse: true },
  { type: "persistent", name: "by_tags", fields: ["tags[*]", "y"] },
  { type: "geo", fields: ["place"], geoJson: true },
  { type: "mdi", fields: ["x", "y"], sparse: true },
  { type: "inverted", fields: ["text"] },
];
const TTL: IndexModel[][] = [
  [],
  [],
  ...[60, 3600].map((expireAfter): IndexModel[] => [{ type: "ttl", fields: ["at"], expireAfter }]),
];
const RULES: JsonObject[] = [
  { type: "object" },
  { properties: { x: { type: "number", maximum: 9007199254740993n } }, required: ["x"] },
  { properties: { y: { enum: ["a", null] } }, additionalProperties: false },
];
const USUAL_KEYS: KeyOptions = { type: "traditional", allowUserKeys: true };
const OTHER_KEYS: KeyOptions[] = [
  { type: "uuid", allowUserKeys: false },
  { type: "padded", allowUserKeys: true },
  { type: "autoincrement", allowUserKeys: true, offset: 5, increment: 10 },
];

function collectionNamed(name: string, otherKeys: number): fc.Arbitrary<CollectionModel> {
  const usualType = NAMES.indexOf(name) < 4 ? "document" : "edge";
  const ends = fc.subarray(NAMES, { minLength: 2 }).map((names) => names.toSorted());
  const type = fc.oneof(
    { weight: 6, arbitrary: fc.constant(usualType) },
    fc.constantFrom("document", "edge"),
  );
  return fc
    .record({
      type: type as fc.Arbitrary<CollectionModel["type"]>,
      from: ends,
      to: ends,
      keyOptions: fc.oneof(
        { weight: 4, arbitrary: fc.constant(USUAL_KEYS) },
        { weight: otherKeys, arbitrary: fc.constantFrom(...OTHER_KEYS) },
      ),
      waitForSync: fc.boolean(),
      cacheEnabled: fc.boolean(),
      schema: fc.option(
        fc.record({
          level: fc.constantFrom(...SCHEMA_LEVELS),
          message: fc.constantFrom("", "No."),
          rule: fc.constantFrom(...RULES),
        }),
        { freq: 2 },
      ),
      indexes: fc
        .tuple(fc.subarray(INDEXES, { maxLength: 2 }), fc.constantFrom(...TTL))
        .map((lists) => sortIndexes(lists.flat())),
    })
    .map((settings) => ({
      ...blankCollection(name, settings.type),
      ...settings,
      ...(settings.type === "document" && { from: [], to: [] }),
    }));
}

/** Makes the named collections satellites where that can be chosen, and leaves autoincrement to single shards. */
function withSatellites(model: Model, names: string[]): Model {
  const { type: graphType, numberOfShards = 1 } = model.graph!;
  const collections = model.collections.map((collection): CollectionModel => {
    const isFree = graphType === "general" || (graphType !== "satellite" && collection.type === "document");
    if (isFree && names.includes(collection.name)) return { ...collection, replicationFactor: "satellite" };
    const cannotCount = numberOfShards > 1 && collection.keyOptions.type === "autoincrement";
    return cannotCount ? { ...collection, keyOptions: { ...USUAL_KEYS, allowUserKeys: false } } : collection;
  });
  return { ...model, collections };
}

/** An `unusual` model has satellite collections, and every key generator in every type of graph. */
export function randomModel(graph: GraphSettings, { unusual = false } = {}): fc.Arbitrary<Model> {
  const otherKeys = unusual ? 6 : Number(graph.type === "general");
  const collections = NAMES.toSorted().map((name) =>
    fc.option(collectionNamed(name, otherKeys), { freq: 5 }),
  );
  const models = fc
    .tuple(...collections)
    .map((drawn) =>
      withoutLooseEnds({ graph, collections: drawn.filter((each) => each !== null), drop: [] }),
    );
  if (!unusual) return models;
  return fc
    .tuple(models, fc.subarray(NAMES, { maxLength: 3 }))
    .map(([model, names]) => withSatellites(model, names));
}
