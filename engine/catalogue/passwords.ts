import { createHmac, randomBytes, scrypt, timingSafeEqual } from "node:crypto";

export interface PasswordHash {
  /** scrypt's N. */
  cost: number;
  salt: string;
  hash: string;
}

const COST = 2 ** 15;

/** Checked in place of an unknown user's, so that the time taken does not tell which names exist. */
const DECOY: PasswordHash = { cost: COST, salt: "decoy", hash: randomBytes(32).toString("base64") };

// Basic authentication sends the password with every request. A keyed digest of the one that matched is
// kept for as long as its hash is, so that only the first request is slow.
const digestKey = randomBytes(32);
const verified = new WeakMap<PasswordHash, Buffer>();

export async function hashPassword(password: string): Promise<PasswordHash> {
  const salt = randomBytes(16).toString("base64");
  const stored = { cost: COST, salt, hash: (await derive(password, salt, COST)).toString("base64") };
  verified.set(stored, digest(password));
  return stored;
}

export async function verifyPassword(password: string, stored: PasswordHash = DECOY): Promise<boolean> {
  const known = verified.get(stored);
  if (known && timingSafeEqual(known, digest(password))) return true;
  const derived = await derive(password, stored.salt, stored.cost);
  if (!timingSafeEqual(derived, Buffer.from(stored.hash, "base64"))) return false;
  verified.set(stored, digest(password));
  return true;
}

function digest(password: string): Buffer {
  return createHmac("sha256", digestKey).update(password).digest();
}

function derive(password: string, salt: string, cost: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(password, salt, 32, { N: cost, maxmem: 256 * 8 * cost }, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}
