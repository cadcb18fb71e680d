import { once } from "node:events";
import { createServer, isIPv6, type AddressInfo } from "node:net";
import { refuse } from "@/lib/domain/failure/failure";

/** Checks that the dashboard can listen there, before anything starts. Port 0 becomes a free one. */
export async function claimPort(host: string, port: number): Promise<number> {
  const probe = createServer().listen(port, host);
  await once(probe, "listening").catch(({ code }: NodeJS.ErrnoException) => {
    if (code === "EADDRINUSE" || code === "EACCES") {
      const cause = code === "EACCES" ? "needs more rights" : "is taken";
      refuse("unavailable", `Port ${port} ${cause}.`, { advice: "Set PORT to a free one." });
    }
    refuse("invalid", `Edgewise cannot listen on ${host} (${code}).`, {
      advice: "Set EDGEWISE_HOST to an address of this machine.",
    });
  });
  const claimed = (probe.address() as AddressInfo).port;
  await once(probe.close(), "close");
  return claimed;
}

export function dashboardUrl(host: string, port: number): string {
  const reachable = host === "0.0.0.0" || host === "::" ? "127.0.0.1" : host;
  return `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${port}`;
}
