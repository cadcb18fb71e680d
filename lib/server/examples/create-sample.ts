import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { FailureError } from "@/lib/domain/failure/failure";
import type { Connection } from "@/lib/server/arango/connection";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { kitchenExample } from "./kitchen";
import { loadExample } from "./load-example";
import { socialExample } from "./social";

/** Makes the database `sample`, or finishes one that was cut short. */
export async function createSample(system: Connection): Promise<void> {
  const db = system.use("sample");
  await system
    .request("POST", "/_api/database", { body: { name: db.database } })
    .catch(undefinedOn(ERROR.duplicateName));
  for (const example of [kitchenExample(), socialExample()]) {
    const { failure } = await loadExample(db, example);
    if (failure) throw new FailureError(failure);
  }
  await enableTeamFeatures(db);
}
