import type { CollectionEntry } from "@/lib/domain/catalogue/collections";
import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import { defaultLooks, type CollectionLook } from "@/lib/domain/graph/style/collection-look";
import type { CollectionAnnotation } from "./annotations";

export interface Looks {
  /** The chosen colour and icon, or else the default ones. */
  lookOf: (name: string) => CollectionLook;
  /** The default looks that are not stored yet. They stay put only once they are. */
  unstored: CollectionAnnotation[];
}

export function looksOf(
  annotations: CollectionAnnotation[],
  collections: CollectionEntry[],
  definitions: EdgeDefinition[],
): Looks {
  const entries = new Map(annotations.map((entry) => [entry.name, entry]));
  const given = new Map(
    annotations.flatMap(({ name, defaultLook }) => (defaultLook ? [[name, defaultLook] as const] : [])),
  );
  const defaultOf = defaultLooks(collections, definitions, given);
  return {
    lookOf(name) {
      const [entry, { color, icon }] = [entries.get(name), defaultOf(name)];
      return { color: entry?.color ?? color, icon: entry?.icon ?? icon };
    },
    unstored: collections
      .filter(({ name }) => !given.has(name))
      .map(({ name }) => ({ name, defaultLook: defaultOf(name) })),
  };
}
