import { z } from "zod";
import { route } from "@/app/_server/route";
import { requireAdministrator } from "@/lib/databases/manage-databases";
import { queryTimings } from "@/lib/telemetry/record-query";

export const POST = route(z.object({}), async (db) => {
  // The texts are those of every user, in every database.
  await requireAdministrator(db);
  return queryTimings.list();
});
