export interface CollectionEntry {
  name: string;
  type: "document" | "edge";
}

export const TEAM_COLLECTION_PREFIX = "edgewise_";
/** Exists only while work is unfinished. Listings leave it out, as it does not mean that team features are on. */
export const WORK_COLLECTION = "edgewise_work";

/** Exists once a migration has run, with or without team features. Unlike that one, it belongs in a backup. */
export const MIGRATIONS_COLLECTION = "edgewise_migrations";

export const PRESENCE_COLLECTION = "edgewise_presence";

/** What these hold is true only for the moment, so listings and backups leave them out. */
export function isTransient(name: string): boolean {
  return name === WORK_COLLECTION || name === PRESENCE_COLLECTION;
}

export function isTeamCollection(name: string): boolean {
  return name.startsWith(TEAM_COLLECTION_PREFIX);
}

export function showsTeamFeatures(name: string): boolean {
  return isTeamCollection(name) && name !== MIGRATIONS_COLLECTION && !isTransient(name);
}

/** The order of everyday lists: document collections, then edge collections. */
export function byTypeAndName(a: CollectionEntry, b: CollectionEntry): number {
  return a.type.localeCompare(b.type) || a.name.localeCompare(b.name, "en");
}
