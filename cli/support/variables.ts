import path from "node:path";
import { refuse } from "@/lib/domain/failure/failure";

const HIGHEST_PORT = 65_535;
const YEAR_IN_SECONDS = 365 * 24 * 3600;

function wholeNumber(name: string, lowest: number, highest: number): number | undefined {
  const text = process.env[name]?.trim();
  if (!text) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= lowest && Number(text) <= highest) return Number(text);
  return refuse("invalid", `${name} must be a whole number from ${lowest} to ${highest}, not “${text}”.`);
}

export function dashboardAddress(): { host: string; port: number } {
  return {
    host: process.env.EDGEWISE_HOST || "127.0.0.1",
    port: wholeNumber("PORT", 0, HIGHEST_PORT) ?? 3000,
  };
}

/** The dashboard reads these itself, too late to refuse to start. */
export function checkDashboardVariables(): void {
  wholeNumber("STATSD_PORT", 1, HIGHEST_PORT);
  wholeNumber("EDGEWISE_MAX_REQUESTS", 1, 1_000_000);
  if (!["", "info", "warn", "error", "silent"].includes(process.env.EDGEWISE_LOG_LEVEL ?? ""))
    refuse("invalid", "EDGEWISE_LOG_LEVEL must be info, warn, error or silent.");
}

export function dataDir(): string {
  return path.resolve(process.env.EDGEWISE_DATA_DIR || ".edgewise");
}

export function enginePort(): number {
  return wholeNumber("EDGEWISE_ENGINE_PORT", 0, HIGHEST_PORT) ?? 8529;
}

export function tokenLifetimeSeconds(): number | undefined {
  return wholeNumber("EDGEWISE_TOKEN_LIFETIME", 1, YEAR_IN_SECONDS);
}

export const ENGINE_VARIABLES_HELP = `
  EDGEWISE_DATA_DIR        the data folder (default: .edgewise)
  EDGEWISE_ENGINE_PORT     the engine's port, on loopback (default: 8529)
  EDGEWISE_ROOT_PASSWORD   root's password, on the engine's first start (default: generated)
  EDGEWISE_TOKEN_LIFETIME  seconds until the engine's tokens must be renewed (default: 3600)`;

export const DASHBOARD_VARIABLES_HELP = `
  PORT, EDGEWISE_HOST      where the dashboard listens (default: 3000, 127.0.0.1)
  ARANGO_URL               ArangoDB's addresses, comma-separated (default: the embedded engine)
  ARANGO_CA_FILE           the certificate authority of those addresses
  EDGEWISE_TRUST_PROXY     true: a proxy in front sets X-Forwarded-For
  EDGEWISE_MAX_REQUESTS    requests in flight past which more are refused (default: 200)
  EDGEWISE_LOG_LEVEL       info, warn, error or silent (default: info)
  STATSD_HOST, STATSD_PORT where to report timings (default: nowhere, 8125)
  EDGEWISE_QUERY_REPORT    a file that pairs each timed query's hash with its text
  AUTH_SECRET              encrypts session cookies (default: generated, kept in the data folder)`;
