import { isTeamCollection } from "@/lib/domain/catalogue/collections";
import type { AccessLevel } from "@/lib/domain/catalogue/outline";
import { mayWrite, ROLES, TEAM_COLLECTIONS, type Role } from "@/lib/domain/team/team-collections";
import { effectiveLevel, grantAt, WILDCARD, withChanges, type Grant, type GrantChange } from "./grants";

export interface DatabaseContents {
  name: string;
  /** Team collections too, but no system collections. */
  collections: string[];
}

const writesData = (role: Role): boolean => ROLES.indexOf(role) >= ROLES.indexOf("editor");

function teamLevel(role: Role, collection: string): AccessLevel {
  const known = TEAM_COLLECTIONS.find(({ name }) => name === collection);
  return (known ? mayWrite(role, known) : role === "administrator") ? "rw" : "ro";
}

/**
 * The changes that give `role` in a database. With `only`, a graph's collections, the role holds for those, and
 * every other collection keeps the level that it has now.
 */
export function planPreset(
  grants: Grant[],
  { name: database, collections }: DatabaseContents,
  role: Role,
  only?: string[],
): GrantChange[] {
  const dataLevel = writesData(role) ? "rw" : "ro";
  const isOutside = (collection: string): boolean =>
    only !== undefined && !only.includes(collection) && !isTeamCollection(collection);
  const levelNow = (collection: string): AccessLevel =>
    effectiveLevel(grants, { database, collection }).level;
  // Whoever may still write elsewhere must still be able to record history.
  const writesOutside = collections.some((name) => isOutside(name) && levelNow(name) === "rw");
  const teamRole = writesOutside && !writesData(role) ? "editor" : role;
  const wanted = (collection: string): AccessLevel => {
    if (isTeamCollection(collection)) return teamLevel(teamRole, collection);
    return isOutside(collection) ? levelNow(collection) : dataLevel;
  };

  const broad: GrantChange[] = [{ database, level: role === "administrator" ? "rw" : "ro" }];
  if (!only) broad.push({ database, collection: WILDCARD, level: dataLevel });
  const inherited = withChanges(
    grants.filter((grant) => grant.database !== database || (grant.collection ?? WILDCARD) === WILDCARD),
    broad,
  );
  const narrow = collections.map((collection): GrantChange => {
    const level = wanted(collection);
    const inherits = effectiveLevel(inherited, { database, collection }).level === level;
    const keepsOwn = isOutside(collection) && grantAt(grants, { database, collection })?.level === level;
    return { database, collection, level: inherits && !keepsOwn ? undefined : level };
  });
  // Restrictions go first, so that stopping half way never leaves more open than was asked for.
  const restrictions = narrow.filter(({ level }) => level);
  return [...restrictions, ...broad, ...narrow.filter(({ level }) => !level)].filter(
    (change) => grantAt(grants, change)?.level !== change.level,
  );
}

/** The lowest preset that would change no level in this database, if there is one. */
export function matchingPreset(grants: Grant[], contents: DatabaseContents): Role | undefined {
  const places = [undefined, WILDCARD, ...contents.collections].map((collection) => ({
    database: contents.name,
    collection,
  }));
  return ROLES.find((role) => {
    const after = withChanges(grants, planPreset(grants, contents, role));
    return places.every(
      (place) => effectiveLevel(after, place).level === effectiveLevel(grants, place).level,
    );
  });
}
