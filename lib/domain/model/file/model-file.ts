import { z } from "zod";
import { constraintsOf, constraintsSchema } from "@/lib/domain/constraints/constraints";
import { colorSchema } from "@/lib/domain/graph/style/graph-style";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import type { JsonPath } from "@/lib/domain/json/located-json";
import { sameJson } from "@/lib/domain/json/same-json";
import { migrationsSchema } from "@/lib/domain/migrations/migration";
import { descriptionSchema, iconSchema } from "../annotations/annotations";
import type { ModelAnnotations } from "../annotations/model-annotations";
import { MAX_AREA_NAME } from "../diagram/arrangement";
import { sortIndexes, tidyIndex } from "../indexes";
import {
  blankCollection,
  byName,
  collectionSettingsShape,
  collectionsOfType,
  findByName,
  graphSettingsSchema,
  sortedSet,
  tidyKeyOptions,
  type CollectionModel,
  type Model,
} from "../model";
import { orderRule } from "./order-rule";

export const FORMAT = "edgewise-model";
export const VERSION = 2;

const naming = { name: z.string(), renamedFrom: z.string().optional() };
const ends = z.array(z.string()).min(1, "Name at least one vertex collection.");

const MAX_COORDINATE = 1_000_000;
const coordinate = z.number().min(-MAX_COORDINATE).max(MAX_COORDINATE);
const annotation = {
  description: descriptionSchema.optional(),
  color: colorSchema.optional(),
  position: z.strictObject({ x: coordinate, y: coordinate }).optional(),
};
const areaSchema = z.strictObject({
  name: z
    .string()
    .trim()
    .min(1, "Give the area a name.")
    .max(MAX_AREA_NAME, `An area's name has at most ${MAX_AREA_NAME} characters.`),
  collections: ends,
});

export const modelFileSchema = z.strictObject({
  format: z.literal(FORMAT),
  version: z.literal([1, VERSION]),
  graph: graphSettingsSchema.extend({ description: annotation.description }),
  vertexCollections: z.array(
    z.strictObject({ ...naming, ...annotation, icon: iconSchema.optional(), ...collectionSettingsShape }),
  ),
  edgeCollections: z.array(
    z.strictObject({
      ...naming,
      ...annotation,
      from: ends,
      to: ends,
      constraints: constraintsSchema.optional(),
      ...collectionSettingsShape,
    }),
  ),
  areas: z.array(areaSchema).optional(),
  /** Collections that the file no longer has, and that are to leave the graph without being dropped. */
  keep: z.array(z.string()).default([]),
  migrations: migrationsSchema.optional(),
});
export type ModelFile = z.output<typeof modelFileSchema>;

/** The settings that version 1 lacks, by where they stand. */
const SINCE_VERSION_2 = {
  file: ["areas", "migrations"],
  graph: ["description"],
  collection: ["description", "color", "icon", "position", "constraints"],
};

type FileParts = { graph: object } & Record<"vertexCollections" | "edgeCollections", object[]>;

/** The places in a file that need version 2. */
export function partsOfVersion2(file: FileParts): JsonPath[] {
  const within = (path: JsonPath, part: object, names: string[]): JsonPath[] =>
    Object.entries(part).flatMap(([name, value]) =>
      names.includes(name) && value !== undefined ? [[...path, name]] : [],
    );
  return [
    ...within(["graph"], file.graph, SINCE_VERSION_2.graph),
    ...(["vertexCollections", "edgeCollections"] as const).flatMap((list) =>
      file[list].flatMap((entry, at) => within([list, at], entry, SINCE_VERSION_2.collection)),
    ),
    ...within([], file, SINCE_VERSION_2.file),
  ];
}

const SETTINGS = Object.keys(collectionSettingsShape) as (keyof typeof collectionSettingsShape)[];

function entryOf(collection: CollectionModel, annotations: ModelAnnotations): object {
  const { description, color, icon, position } = findByName(annotations.collections, collection.name) ?? {};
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
    description,
    color,
    icon,
    position: position && { x: position.x, y: position.y },
    ...(type === "edge" && {
      from: sortedSet(from),
      to: sortedSet(to),
      constraints: constraintsOf(collection),
    }),
    ...Object.fromEntries(settings.map((setting) => [setting, tidy[setting]])),
  };
}

/**
 * The same model always gives the same text: collections, indexes and keywords are sorted, and defaults left out.
 * It has the lowest version that can hold it, so that an older Edgewise reads it if it can.
 */
export function writeModelFile(
  model: Model,
  keep: string[] = [],
  annotations: ModelAnnotations = { collections: [] },
): string {
  const entriesOf = (type: CollectionModel["type"]): object[] =>
    collectionsOfType(model, type)
      .sort(byName)
      .map((collection) => entryOf(collection, annotations));
  const parts = {
    graph: { ...graphSettingsSchema.parse(model.graph), description: annotations.description },
    vertexCollections: entriesOf("document"),
    edgeCollections: entriesOf("edge"),
    areas: annotations.areas,
    keep: keep.length > 0 ? sortedSet(keep) : undefined,
    // Parsing puts the settings in one order.
    migrations: migrationsSchema
      .optional()
      .parse(model.migrations)
      ?.map(({ id, op, ...settings }) => ({ id, op, ...settings })),
  };
  const version = partsOfVersion2(parts).length > 0 ? VERSION : 1;
  return `${stringifyJson({ format: FORMAT, version, ...parts }, 2)}\n`;
}
