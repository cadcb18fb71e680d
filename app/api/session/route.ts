import { replaceSession, signOut } from "@/lib/api/support/auth";
import { respond, valueResponse } from "@/lib/api/support/respond";
import { requireSession } from "@/lib/api/support/session";
import { databaseUrls } from "@/lib/api/support/settings";
import { renewIfDue } from "@/lib/server/arango/sign-in";
import type { SessionStatus } from "@/lib/server/session/session";

/** Says how long the session has left. With `?renew`, it first renews the token if that is due. */
export function POST(request: Request): Promise<Response> {
  return respond(request, async () => {
    const session = await requireSession();
    const renew = new URL(request.url).searchParams.has("renew");
    const token = renew ? await renewIfDue(databaseUrls(), session.token) : session.token;
    if (token !== session.token) await replaceSession({ ...session, token });
    const remainingMs = token.expiresAt === null ? null : token.expiresAt - Date.now();
    return valueResponse({ user: session.user, remainingMs } satisfies SessionStatus);
  });
}

export function DELETE(request: Request): Promise<Response> {
  return respond(request, async () => valueResponse(await signOut()));
}
