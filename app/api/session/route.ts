import { replaceSession, signOut } from "@/app/_server/auth";
import { respond, valueResponse } from "@/app/_server/route";
import { requireSession } from "@/app/_server/session";
import { databaseUrls } from "@/app/_server/settings";
import { renewIfDue } from "@/lib/arango/sign-in";
import type { SessionStatus } from "@/lib/session/session";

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
