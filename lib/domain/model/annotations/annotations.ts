import { z } from "zod";
import { colorSchema } from "@/lib/domain/graph/style/graph-style";
import { ICON_NAMES } from "@/lib/domain/graph/style/icons";
import { areasSchema, placesSchema } from "../diagram/arrangement";

export const MAX_DESCRIPTION = 2000;

export const descriptionSchema = z
  .string()
  .max(MAX_DESCRIPTION, "A description has at most 2,000 characters.");
export const iconSchema = z.enum(ICON_NAMES);

// Absent means that nobody has said. Null, "" and [] mean that somebody has removed it, so no older copy brings it back.

export const collectionAnnotationSchema = z.object({
  name: z.string(),
  description: descriptionSchema.optional(),
  color: colorSchema.nullish(),
  icon: iconSchema.nullish(),
  /** The look that it got when it was first seen, kept so that other collections cannot change it. */
  defaultLook: z.object({ color: colorSchema, icon: iconSchema }).optional(),
});
export type CollectionAnnotation = z.output<typeof collectionAnnotationSchema>;

export const graphAnnotationSchema = z.object({
  name: z.string(),
  description: descriptionSchema.optional(),
  places: placesSchema,
  /** False while every place is one that the layout found. */
  arranged: z.boolean(),
  areas: areasSchema.optional(),
});
export type GraphAnnotation = z.output<typeof graphAnnotationSchema>;

/** What people add to a database's models, and ArangoDB has no place for. */
export interface Annotations {
  graphs: GraphAnnotation[];
  collections: CollectionAnnotation[];
}

export const NO_ANNOTATIONS: Annotations = { graphs: [], collections: [] };

export function graphAnnotation({ graphs }: Pick<Annotations, "graphs">, name: string): GraphAnnotation {
  return graphs.find((graph) => graph.name === name) ?? { name, places: [], arranged: false };
}
