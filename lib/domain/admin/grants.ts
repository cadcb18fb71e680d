import type { AccessLevel } from "@/lib/domain/catalogue/outline";

export const WILDCARD = "*";
export const SYSTEM_DATABASE = "_system";
export const LEVELS = ["none", "ro", "rw"] as const;

/** A database or, with `collection`, one of its collections. Either may be the wildcard. */
export interface Place {
  database: string;
  collection?: string;
}

export interface Grant extends Place {
  level: AccessLevel;
}

/** With no level, the grant is taken away and the place inherits again. */
export interface GrantChange extends Place {
  level?: AccessLevel;
}

export interface EffectiveLevel {
  level: AccessLevel;
  /** The grant that decides it; none where nothing grants anything. */
  source?: Grant;
  /** A collection is out of reach because its database is. */
  closed?: boolean;
}

export function isSamePlace(a: Place, b: Place): boolean {
  return a.database === b.database && a.collection === b.collection;
}

export function grantAt(grants: Grant[], place: Place): Grant | undefined {
  return grants.find((grant) => isSamePlace(grant, place));
}

export function withChanges(grants: Grant[], changes: GrantChange[]): Grant[] {
  return changes.reduce<Grant[]>((current, { level, ...place }) => {
    const others = current.filter((grant) => !isSamePlace(grant, place));
    return level ? [...others, { ...place, level }] : others;
  }, grants);
}

/** Among equals, the first place wins, so they are listed from near to far. */
function highest(grants: Grant[], places: Place[]): EffectiveLevel {
  const found = places.map((place) => grantAt(grants, place));
  const source = found.find((grant) => grant?.level === "rw") ?? found.find((grant) => grant?.level === "ro");
  return { level: source?.level ?? "none", source };
}

/** ArangoDB's "permission resolution". For a wildcard, it is what a new database or collection would get. */
export function effectiveLevel(grants: Grant[], place: Place): EffectiveLevel {
  const { database, collection } = place;
  const own = grantAt(grants, place);
  const serverWide = [{ database: WILDCARD }, { database: SYSTEM_DATABASE }];
  if (collection === undefined) {
    return own && database !== WILDCARD ? { level: own.level, source: own } : highest(grants, serverWide);
  }
  if (effectiveLevel(grants, { database }).level === "none") return { level: "none", closed: true };
  if (own && collection !== WILDCARD) return { level: own.level, source: own };
  return highest(grants, [
    { database, collection: WILDCARD },
    { database },
    { database: WILDCARD, collection: WILDCARD },
    ...serverWide,
  ]);
}

export function makesAdministrator(grants: Grant[]): boolean {
  return effectiveLevel(grants, { database: SYSTEM_DATABASE }).level === "rw";
}
