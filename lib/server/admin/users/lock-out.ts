import { refuse } from "@/lib/domain/failure/failure";
import type { Connection } from "@/lib/server/arango/connection";
import { listUsers } from "./list-users";

/** Call it before `user` is deactivated, deleted or loses the right to administer the server. */
export async function refuseLockOut(db: Connection, user: string): Promise<void> {
  // Listed first, so that whoever is no administrator is told that instead.
  const administrators = (await listUsers(db)).filter(
    ({ active, isAdministrator }) => active && isAdministrator,
  );
  if (administrators.length === 1 && administrators[0]?.user === user) {
    refuse("invalid", `${user} is the last administrator.`, { advice: "Make someone else one first." });
  }
  if (user === db.user) {
    refuse("invalid", "This would lock you out.", { advice: "Another administrator can do it for you." });
  }
}
