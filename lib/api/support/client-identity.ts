import "server-only";
import { decode, encode } from "next-auth/jwt";
import { cookies, headers } from "next/headers";
import { PEER_HEADER } from "@/lib/server/process/request-headers";
import { authSecret } from "./settings";

const DEVICE_COOKIE = "edgewise.device";
const YEAR_SECONDS = 365 * 24 * 3600;

/** Anyone can send X-Forwarded-For, so it counts only behind a proxy that is known to add to it. */
export async function clientAddress(): Promise<string> {
  const request = await headers();
  const forwarded =
    process.env.EDGEWISE_TRUST_PROXY === "true" && request.get("x-forwarded-for")?.split(",").at(-1);
  return (forwarded || request.get(PEER_HEADER) || "unknown").trim();
}

/** This browser's id, if `user` was the last to sign in from it. */
export async function knownDevice(user: string): Promise<string | undefined> {
  const token = (await cookies()).get(DEVICE_COOKIE)?.value;
  const claims = await decode({ token, secret: authSecret(), salt: DEVICE_COOKIE }).catch(() => null);
  return claims?.sub === user ? claims.jti : undefined;
}

export async function rememberDevice(user: string): Promise<void> {
  const token = await encode({
    token: { sub: user },
    secret: authSecret(),
    salt: DEVICE_COOKIE,
    maxAge: YEAR_SECONDS,
  });
  (await cookies()).set(DEVICE_COOKIE, token, { httpOnly: true, sameSite: "strict", maxAge: YEAR_SECONDS });
}
