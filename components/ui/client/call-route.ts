import { refuse } from "@/lib/domain/failure/failure";
import { parseJson, stringifyJson } from "@/lib/domain/json/exact-json";
import { databaseAddress, withSearch } from "@/lib/domain/urls/addresses";
import type { StreamLine } from "@/lib/domain/wire/action";
import { refuseUnreachable, withSignIn } from "./with-sign-in";

export interface CallOptions<Progress> {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Sent as the body, while the input travels in the address. */
  upload?: Blob;
}

/** The address of a route under /api/db/[db], for a download link too. */
export function routeAddress(database: string, route: string, input?: unknown): string {
  const search = { input: input === undefined ? undefined : stringifyJson(input) };
  return withSearch(`/api${databaseAddress(database)}/${route}`, search);
}

async function* linesOf(body: ReadableStream<BufferSource>): AsyncGenerator<string> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = chunk.value.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? "";
    yield* lines;
  }
  if (rest) yield rest;
}

/** Calls a `route` or `progressRoute`. It throws a FailureError, or the signal's reason. */
export function callRoute<Output, Progress = never>(
  database: string,
  route: string,
  input: unknown = {},
  { signal, onProgress, upload }: CallOptions<Progress> = {},
): Promise<Output> {
  return withSignIn<Output>(async () => {
    try {
      const response = await fetch(routeAddress(database, route, upload && input), {
        method: "POST",
        body: upload ?? stringifyJson(input),
        signal,
      });
      if (response.body && response.headers.get("content-type")?.includes("json")) {
        // Each step of a stream waits its turn behind the page's painting.
        const lines = onProgress
          ? linesOf(response.body)
          : (await response.text()).split("\n").filter(Boolean);
        for await (const text of lines) {
          const line = parseJson<StreamLine<Progress, Output>>(text);
          if ("ok" in line) return line;
          onProgress?.(line.progress);
        }
      }
    } catch (error) {
      signal?.throwIfAborted();
      if (error instanceof TypeError) refuseUnreachable();
      throw error;
    }
    return refuse("unavailable", "Edgewise's answer broke off.", {
      advice: "Check what was done, then try again.",
    });
  });
}
