import { z } from "zod";
import { idSchema } from "@/lib/domain/changes/change";
import { contentOf, type StoredDocument } from "@/lib/domain/changes/document";
import { nameOf } from "@/lib/domain/changes/name-of";
import { getAttribute, setAttribute, type JsonObject } from "@/lib/domain/json/exact-json";

export const MAX_MERGED = 10;

const mergedIdsSchema = z
  .array(idSchema)
  .min(2, "Choose at least two vertices.")
  .max(MAX_MERGED, `At most ${MAX_MERGED} vertices can be merged at a time.`);

/** By attribute, the vertex whose value is kept. Choosing one that lacks the attribute leaves it out. */
export type Picks = [attribute: string, id: string][];

export const mergeSchema = z.object({
  /** The survivor first. */
  ids: mergedIdsSchema,
  /** The revision of each that was compared. */
  revs: z.array(z.string()).max(MAX_MERGED),
  picks: z.array(z.tuple([z.string(), z.string()])),
});
export type Merge = z.output<typeof mergeSchema>;

export function attributesOf(vertices: StoredDocument[]): string[] {
  return [...new Set(vertices.flatMap((vertex) => Object.keys(contentOf(vertex))))];
}

/** The vertex that gives an attribute its value: the one picked, else the first that has more than a blank. */
export function sourceOf(
  vertices: StoredDocument[],
  picks: Picks,
  attribute: string,
): StoredDocument | undefined {
  const picked = picks.findLast(([name]) => name === attribute)?.[1];
  return (
    vertices.find(({ _id }) => _id === picked) ??
    vertices.find((vertex) => (getAttribute(vertex, attribute) ?? "") !== "") ??
    vertices.find((vertex) => Object.hasOwn(vertex, attribute))
  );
}

/** The attributes that the survivor, the first of `vertices`, ends up with. */
export function mergedContent(vertices: StoredDocument[], picks: Picks): JsonObject {
  const content: JsonObject = {};
  for (const attribute of attributesOf(vertices)) {
    const value = getAttribute(sourceOf(vertices, picks, attribute) ?? {}, attribute);
    if (value !== undefined) setAttribute(content, attribute, value);
  }
  return content;
}

export function labelOfMerge([survivor = {}, other = {}, ...more]: JsonObject[]): string {
  return `Merged ${nameOf(other)}${more.length > 0 ? ` and ${more.length} more` : ""} into ${nameOf(survivor)}`;
}
