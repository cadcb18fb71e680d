import { createSecretKey, type KeyObject } from "node:crypto";
import { jwtVerify, SignJWT } from "jose";

const ISSUER = "arangodb";
const MAX_REMEMBERED = 10_000;

interface Claims {
  userName: string;
  /** Seconds since 1970. */
  expires: number;
}

/** Session tokens with the claims that ArangoDB's have. */
export class Tokens {
  private readonly key: KeyObject;
  /** Checking a signature costs more than most requests do. */
  private readonly verified = new Map<string, Claims>();

  constructor(
    secret: string,
    private readonly lifetimeSeconds: number,
  ) {
    this.key = createSecretKey(secret, "base64");
  }

  issue(userName: string): Promise<string> {
    const now = Math.floor(Date.now() / 1000);
    return new SignJWT({
      preferred_username: userName,
      iss: ISSUER,
      iat: now,
      exp: now + this.lifetimeSeconds,
    })
      .setProtectedHeader({ alg: "HS256", typ: "JWT" })
      .sign(this.key);
  }

  /** Undefined for a token that is forged, malformed or expired. */
  async verify(token: string): Promise<Claims | undefined> {
    const known = this.verified.get(token);
    if (known) return known.expires > Date.now() / 1000 ? known : undefined;
    const result = await jwtVerify(token, this.key, { issuer: ISSUER, algorithms: ["HS256"] }).catch(
      () => undefined,
    );
    if (!result) return undefined;
    const claims = { userName: result.payload.preferred_username as string, expires: result.payload.exp! };
    if (this.verified.size >= MAX_REMEMBERED) this.verified.clear();
    this.verified.set(token, claims);
    return claims;
  }
}
