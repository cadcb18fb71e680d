import { useDatabase } from "@/components/ui/client";
import type { TeamCollection } from "@/lib/domain/team/team-collections";

/** Why this user cannot read or write a team collection, or false if they can. */
export function useTeamDisabledReason({ name }: TeamCollection, need: "read" | "write"): string | false {
  const { teamCollections, writable, database } = useDatabase();
  if (teamCollections.length === 0) return `Team features are off in ${database}.`;
  return (
    !(need === "read" ? teamCollections : writable).includes(name) &&
    `This needs the right to ${need} ${name}.`
  );
}
