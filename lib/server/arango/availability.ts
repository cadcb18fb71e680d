import { DatabaseError, UnreachableError } from "@/lib/domain/failure/database-error";
import { send } from "./transport";

const PATIENCE_MS = 3000;

/** Asks without credentials. A server that is starting, stopping or read-only answers, but is not available. */
export async function readAvailability(
  urls: string[],
): Promise<"available" | "unavailable" | "not answering"> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  try {
    await send(urls, {
      method: "GET",
      database: undefined,
      path: "/_admin/server/availability",
      search: new URLSearchParams(),
      headers: { authorization: "" },
      body: undefined,
      signal,
    });
    return "available";
  } catch (error) {
    if (error instanceof DatabaseError) return "unavailable";
    if (error instanceof UnreachableError || signal.aborted) return "not answering";
    throw error;
  }
}
