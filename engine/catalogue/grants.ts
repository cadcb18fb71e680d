import { SYSTEM_DATABASE } from "./names";

export const LEVELS = ["none", "ro", "rw"] as const;
export type Level = (typeof LEVELS)[number];

export const WILDCARD = "*";

/** With no collection, a grant is the level of the database itself. */
export interface Grant {
  database: string;
  collection?: string;
  level: Level;
}

export function fullAccess(database: string): Grant[] {
  return [
    { database, level: "rw" },
    { database, collection: WILDCARD, level: "rw" },
  ];
}

export function allows(level: Level, needed: Level): boolean {
  return LEVELS.indexOf(level) >= LEVELS.indexOf(needed);
}

export function grantedLevel(grants: Grant[], database: string, collection?: string): Level | undefined {
  return grants.find((grant) => grant.database === database && grant.collection === collection)?.level;
}

export function databaseLevel(grants: Grant[], database: string): Level {
  const explicit = grantedLevel(grants, database);
  if (explicit || database === WILDCARD) return explicit ?? "none";
  return highest(grantedLevel(grants, WILDCARD), grantedLevel(grants, SYSTEM_DATABASE));
}

/** Takes effect only where the user may also open the database. */
export function collectionLevel(grants: Grant[], database: string, collection: string): Level {
  if (database === SYSTEM_DATABASE && collection === "_users") return "none";
  if (collection.startsWith("_")) return databaseLevel(grants, database);
  const explicit = collection === WILDCARD ? undefined : grantedLevel(grants, database, collection);
  return (
    explicit ??
    highest(
      grantedLevel(grants, database, WILDCARD),
      grantedLevel(grants, WILDCARD, WILDCARD),
      grantedLevel(grants, database),
      grantedLevel(grants, WILDCARD),
      grantedLevel(grants, SYSTEM_DATABASE),
    )
  );
}

function highest(...levels: (Level | undefined)[]): Level {
  return LEVELS.findLast((level) => levels.includes(level)) ?? "none";
}
