import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { listedPatterns, SAVED_PATTERN, type ListedPattern } from "@/lib/domain/patterns/saved-pattern";
import { TEAM_FORMAT } from "@/lib/domain/team/format";
import type { SavedContent } from "@/lib/domain/team/saved-item";
import { TEAM } from "@/lib/domain/team/team-collections";
import type { Connection } from "@/lib/server/arango/connection";
import { listGraphs } from "@/lib/server/catalogue/graphs";

/** The team's saved patterns, with their content, by name. */
export async function listTeamPatterns(db: Connection): Promise<ListedPattern[]> {
  const items = await db.query<SavedContent & { name: string; format: number }>(aql`
    FOR item IN ${collectionRef(TEAM.shared.name)}
      FILTER item.kind == ${SAVED_PATTERN.name}
      SORT item.name
      RETURN KEEP(item, "name", "format", "version", "value")`);
  if (items.length === 0) return [];
  const known = items.map((item) => (item.format > TEAM_FORMAT ? { ...item, version: Infinity } : item));
  return listedPatterns(known, "team", await listGraphs(db));
}
