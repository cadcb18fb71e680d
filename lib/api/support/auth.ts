import "server-only";
import NextAuth, { CredentialsSignin, type User } from "next-auth";
import CredentialsProvider from "next-auth/providers/credentials";
import { cookies, headers } from "next/headers";
import { z } from "zod";
import { FailureError, type Failure } from "@/lib/domain/failure/failure";
import type { Credentials } from "@/lib/server/arango/sign-in";
import { processWide } from "@/lib/server/process/process-wide";
import { PROTOCOL_HEADER } from "@/lib/server/process/request-headers";
import { beginSession, type Session } from "@/lib/server/session/session";
import { SignInLimit } from "@/lib/server/session/sign-in-limit";
import { log } from "@/lib/server/telemetry/log";
import { attempt } from "./attempt";
import { clientAddress, knownDevice, rememberDevice } from "./client-identity";
import { SESSION_COOKIE } from "./session";
import { authSecret, databaseUrls } from "./settings";

const credentialsSchema = z.object({
  username: z.string().min(1, "Enter your username.").max(1024, "That username is too long."),
  password: z.string().max(4096, "That password is too long."),
});

const limit = processWide("sign-in-limit", () => new SignInLimit());

/** next-auth lets only its own kinds of error through. */
class SignInRefused extends CredentialsSignin {
  constructor(readonly failure: Failure) {
    super();
  }
}

/** Every check of a password goes through here, so that each counts towards the limit. */
export async function checkCredentials(credentials: Credentials): Promise<Session> {
  const { username } = credentials;
  const source = { username, address: await clientAddress(), knownDevice: await knownDevice(username) };
  return limit.guard(source, () => beginSession(databaseUrls(), credentials));
}

async function authorize(input: unknown): Promise<User & { edgewise: Session }> {
  const result = await attempt(async () => checkCredentials(credentialsSchema.parse(input)));
  const address = await clientAddress();
  if (!result.ok) {
    // Without the name, as people type passwords into that field by mistake.
    log.warn({ address, cause: result.failure.kind }, "sign-in refused");
    throw new SignInRefused(result.failure);
  }
  log.info({ address, user: result.value.user }, "signed in");
  return { id: result.value.user, edgewise: result.value };
}

// next-auth's own HTTP routes are not served: only the server calls it, so no browser can write to a session.
const nextAuth = NextAuth(async () => ({
  secret: authSecret(),
  trustHost: true,
  useSecureCookies: (await headers()).get(PROTOCOL_HEADER)?.startsWith("https"),
  providers: [CredentialsProvider({ authorize })],
  session: { strategy: "jwt" },
  cookies: { sessionToken: { name: SESSION_COOKIE } },
  callbacks: {
    jwt: ({ token, user, session }) => ({
      edgewise: ((user ?? session ?? token) as { edgewise: Session }).edgewise,
    }),
    session: ({ session }) => ({ expires: session.expires }),
  },
  logger: { error: (error) => error instanceof SignInRefused || log.error(error.message) },
}));

export async function signIn(credentials: Credentials): Promise<void> {
  await nextAuth
    .signIn("credentials", { ...credentials, redirect: false, redirectTo: "/" })
    .catch((error: unknown) => {
      throw error instanceof SignInRefused ? new FailureError(error.failure) : error;
    });
  await rememberDevice(credentials.username);
}

export async function signOut(): Promise<void> {
  // A session is nothing but its cookie, which next-auth cuts into numbered parts if it is long.
  const jar = await cookies();
  for (const { name } of jar.getAll()) if (name.startsWith(SESSION_COOKIE)) jar.delete(name);
}

export async function replaceSession(edgewise: Session): Promise<void> {
  await nextAuth.unstable_update({ edgewise } as object);
}
