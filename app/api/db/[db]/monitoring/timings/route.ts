import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { requireAdministrator } from "@/lib/server/admin/databases/manage-databases";
import { queryTimings } from "@/lib/server/telemetry/record-query";

export const POST = route(z.object({}), async (db) => {
  // The texts are those of every user, in every database.
  await requireAdministrator(db);
  return queryTimings.list();
});
