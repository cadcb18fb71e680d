import { isSamePlace, WILDCARD, type EffectiveLevel, type Place } from "@/lib/domain/admin/grants";
import type { AccessLevel } from "@/lib/domain/catalogue/outline";
import type { Role } from "@/lib/domain/team/team-collections";

export const ROLE_WORDS: Record<Role, { label: string; hint: string }> = {
  viewer: { label: "Viewer", hint: "Reads and explores." },
  contributor: { label: "Contributor", hint: "Also proposes changes, comments and shares views." },
  editor: { label: "Editor", hint: "Also changes documents and reviews proposals." },
  administrator: {
    label: "Administrator",
    hint: "Also changes graphs, collections, indexes and team settings.",
  },
};

export function levelName(level: AccessLevel, { collection }: Place): string {
  if (level === "rw") return collection === undefined ? "Administer" : "Write";
  return level === "ro" ? "Read" : "No access";
}

export function placeName({ database, collection }: Place): string {
  const within = database === WILDCARD ? "any database" : database;
  if (collection === undefined) return within;
  return `${collection === WILDCARD ? "any collection" : collection} in ${within}`;
}

export function sourceName({ source, closed }: EffectiveLevel, place: Place): string {
  if (closed) return "Its database is closed";
  if (!source) return "Nothing grants it";
  return isSamePlace(source, place) ? "Set here" : `From ${placeName(source)}`;
}
