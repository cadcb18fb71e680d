import "server-only";
import { parseEndpoints } from "@/lib/server/arango/endpoints";
import { safetyFolderIn } from "@/lib/server/transfer/dump/safety-copies";

function required(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`${name} is not set. Start the dashboard with "edgewise serve".`);
  return value;
}

export function databaseUrls(): string[] {
  return parseEndpoints(required("ARANGO_URL"));
}

export function safetyFolder(): string {
  return safetyFolderIn(required("EDGEWISE_DATA_DIR"));
}

export function authSecret(): string {
  return required("AUTH_SECRET");
}
