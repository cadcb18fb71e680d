import { randomBytes } from "node:crypto";
import { readDataFile, writeDataFile } from "./data-folder";

const FILE = "auth-secret";

/** The secret behind session cookies. It is kept, so that a restart signs nobody out. */
export function authSecret(): string {
  const known = process.env.AUTH_SECRET || readDataFile(FILE)?.trim();
  if (known) return known;
  const secret = randomBytes(32).toString("base64url");
  writeDataFile(FILE, secret);
  return secret;
}
