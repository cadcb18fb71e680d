import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { isDatabaseError } from "@/lib/domain/failure/database-error";
import { TEAM } from "@/lib/domain/team/team-collections";
import type { Connection } from "@/lib/server/arango/connection";

const MAX_NAMES = 1000;

/** Where the team's collections name a user. */
const TRACES: [collection: string, attribute: string][] = [
  [TEAM.history.name, "user"],
  [TEAM.comments.name, "user"],
  [TEAM.proposals.name, "author"],
  [TEAM.proposals.name, "closedBy"],
  [TEAM.shared.name, "savedBy"],
];

function noneIfClosed(error: unknown): [] {
  if (isDatabaseError(error) && [401, 403, 404].includes(error.status)) return [];
  throw error;
}

/** Those who can be mentioned: whoever has worked in this database, and the server's users if this one may list them. */
export async function listColleagues(db: Connection): Promise<string[]> {
  const lists = await Promise.all([
    db
      .request<{ result: { user: string; active: boolean }[] }>("GET", "/_api/user")
      .then(({ result }) => result.filter(({ active }) => active).map(({ user }) => user), noneIfClosed),
    ...TRACES.map(([collection, attribute]) =>
      db
        .query(
          aql`FOR item IN ${collectionRef(collection)} COLLECT name = item.${attribute} LIMIT ${MAX_NAMES} RETURN name`,
        )
        .catch(noneIfClosed),
    ),
  ]);
  const names = lists.flat().filter((name): name is string => typeof name === "string" && name !== db.user);
  return [...new Set(names)].sort((a, b) => a.localeCompare(b, "en"));
}
