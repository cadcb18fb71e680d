import { databaseUrls } from "@/lib/api/support/settings";
import { readAvailability } from "@/lib/server/arango/availability";

export const dynamic = "force-dynamic";

/** Open to anyone, for load balancers. It names no server. */
export async function GET(): Promise<Response> {
  const database = await readAvailability(databaseUrls());
  const ok = database === "available";
  return Response.json(
    { ok, database },
    { status: ok ? 200 : 503, headers: { "cache-control": "no-store" } },
  );
}
