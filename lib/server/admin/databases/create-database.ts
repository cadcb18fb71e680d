import type { NewDatabase } from "@/lib/domain/admin/database-input";
import { SYSTEM_DATABASE } from "@/lib/domain/admin/grants";
import { databaseNameProblem, hasExtendedNames } from "@/lib/domain/catalogue/names";
import { ERROR, isDatabaseError } from "@/lib/domain/failure/database-error";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { refuse } from "@/lib/domain/failure/failure";
import type { Connection } from "@/lib/server/arango/connection";
import { readCapabilities } from "@/lib/server/catalogue/read-capabilities";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { log } from "@/lib/server/telemetry/log";
import { applyPreset } from "../users/change-rights";
import { createUser } from "../users/change-users";
import { listUsers } from "../users/list-users";

function refuseImpossible({ teamFeatures, users, defaults }: NewDatabase, existing: Set<string>): void {
  if ((defaults.writeConcern ?? 0) > (defaults.replicationFactor ?? Infinity))
    refuse("invalid", "This cannot exceed the number of copies.", { field: "defaults.writeConcern" });
  users.forEach(({ user, password, role }, index) => {
    const fault = (field: string, message: string): never =>
      refuse("invalid", message, { field: `users.${index}.${field}` });
    if (users.findIndex((other) => other.user === user) < index) fault("user", "This user is listed twice.");
    if (!existing.has(user) && password === "") fault("password", "A new user needs a password.");
    if (role === "contributor" && !teamFeatures) fault("role", "A contributor needs team features.");
  });
}

export async function createDatabase(db: Connection, input: NewDatabase): Promise<void> {
  const { name, teamFeatures, users, defaults } = input;
  const existing = new Set((await listUsers(db)).map(({ user }) => user));
  const fault = databaseNameProblem(name, hasExtendedNames(await readCapabilities(db)));
  if (fault) refuse("invalid", fault, { field: "name" });
  refuseImpossible(input, existing);

  // The route's own `users` would make each of them an administrator of the database.
  await db
    .use(SYSTEM_DATABASE)
    .request("POST", "/_api/database", { body: { name, options: defaults } })
    .catch((error: unknown) => {
      if (!isDatabaseError(error, ERROR.duplicateName, ERROR.illegalName)) throw error;
      refuse("invalid", describeFailure(error).message, { field: "name" });
    });
  log.info({ by: db.user, database: name }, "database created");
  try {
    if (teamFeatures) await enableTeamFeatures(db.use(name));
    for (const { user, password, role } of users) {
      if (!existing.has(user)) await createUser(db, { user, password, fullName: "" });
      await applyPreset(db, { user, database: name, role });
    }
  } catch (error) {
    const { kind, message } = describeFailure(error);
    refuse(kind, `${name} was created, but setting it up stopped. ${message}`, {
      advice: "Finish on the Databases and Users pages.",
    });
  }
}
