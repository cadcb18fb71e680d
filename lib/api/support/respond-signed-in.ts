import type { Connection } from "@/lib/server/arango/connection";

/** Keeps the token renewed until the response is sent, as the work of a streamed one goes on until then. */
export async function respondSignedIn(db: Connection, respond: () => Promise<Response>): Promise<Response> {
  const response = await db.whileSignedIn(respond);
  const { body, headers } = response;
  if (!body || (headers.get("content-type") === "application/json" && !headers.has("content-disposition")))
    return response;
  const { readable, writable } = new TransformStream();
  // A failure reaches the reader through the stream.
  db.whileSignedIn(() => body.pipeTo(writable)).catch(() => undefined);
  return new Response(readable, response);
}
