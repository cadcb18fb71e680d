import { z } from "zod";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { sameJson } from "@/lib/domain/json/same-json";
import { sortIndexes, tidyIndex } from "../indexes";
import {
  blankCollection,
  byName,
  collectionSettingsShape,
  collectionsOfType,
  graphSettingsSchema,
  sortedSet,
  tidyKeyOptions,
  type CollectionModel,
  type Model,
} from "../model";
import { orderRule } from "./order-rule";

export const FORMAT = "edgewise-model";
export const VERSION = 1;

const naming = { name: z.string(), renamedFrom: z.string().optional() };
const ends = z.array(z.string()).min(1, "Name at least one vertex collection.");

export const modelFileSchema = z.strictObject({
  format: z.literal(FORMAT),
  version: z.literal(VERSION),
  graph: graphSettingsSchema,
  vertexCollections: z.array(z.strictObject({ ...naming, ...collectionSettingsShape })),
  edgeCollections: z.array(z.strictObject({ ...naming, from: ends, to: ends, ...collectionSettingsShape })),
  /** Collections that the file no longer has, and that are to leave the graph without being dropped. */
  keep: z.array(z.string()).default([]),
});
export type ModelFile = z.output<typeof modelFileSchema>;

const SETTINGS = Object.keys(collectionSettingsShape) as (keyof typeof collectionSettingsShape)[];

function entryOf(collection: CollectionModel): object {
  const { name, renamedFrom, type, from, to, keyOptions, indexes, schema } = collection;
  const tidy = {
    ...collection,
    keyOptions: tidyKeyOptions(keyOptions),
    indexes: sortIndexes(indexes.map(tidyIndex)),
    schema: schema && {
      level: schema.level,
      message: schema.message || undefined,
      rule: orderRule(schema.rule),
    },
  };
  const usual = blankCollection(name, type);
  const settings = SETTINGS.filter((setting) => !sameJson(tidy[setting], usual[setting]));
  return {
    name,
    renamedFrom,
    ...(type === "edge" && { from: sortedSet(from), to: sortedSet(to) }),
    ...Object.fromEntries(settings.map((setting) => [setting, tidy[setting]])),
  };
}

/** The same model always gives the same text: collections, indexes and keywords are sorted, and defaults left out. */
export function writeModelFile(model: Model, keep: string[] = []): string {
  const [vertexCollections, edgeCollections] = (["document", "edge"] as const).map((type) =>
    collectionsOfType(model, type).sort(byName).map(entryOf),
  );
  const graph = graphSettingsSchema.parse(model.graph);
  const file = { format: FORMAT, version: VERSION, graph, vertexCollections, edgeCollections };
  return `${stringifyJson({ ...file, keep: keep.length > 0 ? sortedSet(keep) : undefined }, 2)}\n`;
}
