import type { Connection } from "@/lib/arango/connection";
import { ERROR, undefinedOn } from "@/lib/arango/errors";
import { enableTeamFeatures } from "@/lib/team/team-features";
import { kitchenExample } from "./kitchen/kitchen";
import { loadExample } from "./load-example";
import { socialExample } from "./social";

/** Makes the database `sample`, or finishes one that was cut short. */
export async function createSample(system: Connection): Promise<void> {
  const db = system.use("sample");
  await system
    .request("POST", "/_api/database", { body: { name: db.database } })
    .catch(undefinedOn(ERROR.duplicateName));
  await loadExample(db, kitchenExample());
  await loadExample(db, socialExample());
  await enableTeamFeatures(db);
}
