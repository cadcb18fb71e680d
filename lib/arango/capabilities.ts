import type { Connection } from "./connection";

/** What the dashboard may decide by. Which server it is talking to is left out on purpose. */
export interface Capabilities {
  version: string;
  enterprise: boolean;
  cluster: boolean;
}

export function isAtLeast(version: string, minimum: string): boolean {
  const numbers = /^\d+(\.\d+)*/.exec(version)?.[0] ?? "0";
  return numbers.localeCompare(minimum, "en", { numeric: true }) >= 0;
}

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
