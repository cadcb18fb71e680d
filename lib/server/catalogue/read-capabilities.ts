import type { Capabilities } from "@/lib/domain/catalogue/capabilities";
import type { Connection } from "@/lib/server/arango/connection";

export async function readCapabilities(db: Connection): Promise<Capabilities> {
  const reply = await db.request<{ version?: string; license?: string; details?: { role?: string } }>(
    "GET",
    "/_api/version",
    { search: { details: true } },
  );
  // A hardened server gives details only to administrators, but tells anyone its role.
  const { role } = reply.details?.role
    ? reply.details
    : await db.request<{ role: string }>("GET", "/_admin/server/role");
  return {
    // Nor does it give others its version; the oldest supported one is the safe guess.
    version: reply.version ?? "3.11",
    enterprise: reply.license === "enterprise",
    cluster: role === "COORDINATOR",
  };
}
