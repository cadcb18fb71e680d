import type { InputOf, OutputOf, ProgressOf, RouteName } from "@/lib/api/routes";
import { checkRequestSize } from "@/lib/domain/changes/limits";
import { refuse, unwrap, type Result } from "@/lib/domain/failure/failure";
import { parseJson, stringifyJson } from "@/lib/domain/json/exact-json";
import { WATCH_HEADER, type Watch } from "@/lib/domain/live/probes";
import { databaseAddress, withSearch } from "@/lib/domain/urls/addresses";
import type { StreamLine } from "@/lib/domain/wire/replies";
import { fromHeader, TOPIC_HEADERS, type Topic } from "@/lib/domain/wire/topics";
import { pauseLive } from "../live-pause";
import { READS, reload, type Answer } from "./cache";
import { refuseUnreachable, withSignIn } from "./with-sign-in";

export interface CallOptions<Progress> {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Sent as the body, while the input travels in the address. */
  upload?: Blob;
  /** Ends without waiting for the reads that the call touched to reload. */
  background?: boolean;
  /** It reports progress but only reads, so nothing reloads if it is stopped early. */
  changesNothing?: boolean;
  /** The user did not ask for it, so an ended session fails it instead of asking for the password. */
  unattended?: boolean;
}

export function routeAddress(database: string, route: RouteName): string {
  return `/api${databaseAddress(database)}/${route}`;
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

async function resultOf<Output, Progress>(
  response: Response,
  onProgress?: (progress: Progress) => void,
): Promise<Result<Output> & { watch?: Watch }> {
  if (response.body && response.headers.get("content-type")?.includes("json")) {
    // Each step of a stream waits its turn behind the page's painting.
    const lines = onProgress ? linesOf(response.body) : (await response.text()).split("\n").filter(Boolean);
    for await (const text of lines) {
      const line = parseJson<StreamLine<Progress, Output>>(text);
      if ("ok" in line) return line;
      onProgress?.(line.progress);
    }
  }
  return refuse("unavailable", "Edgewise's answer broke off.", {
    advice: "Check what was done, then try again.",
  });
}

async function fetchAnswer<Name extends RouteName>(
  database: string,
  route: Name,
  input: InputOf<Name>,
  {
    signal,
    onProgress,
    upload,
    background,
    changesNothing,
    unattended,
    live,
  }: CallOptions<ProgressOf<Name>> & { live?: boolean },
): Promise<Answer<OutputOf<Name>>> {
  const text = stringifyJson(input);
  // The server would stop reading, which a browser reports as a lost connection.
  checkRequestSize(new Blob([text]).size);
  const address = withSearch(routeAddress(database, route), { input: upload && text });
  let headers: Headers | undefined;
  const topics = (name: string): Topic[] => fromHeader(headers?.get(name) ?? null);
  // Long work would otherwise see its own steps arrive as someone else's.
  const resume = onProgress && !changesNothing ? pauseLive() : undefined;
  async function send(): ReturnType<typeof resultOf<OutputOf<Name>, ProgressOf<Name>>> {
    const init = {
      method: "POST",
      body: upload ?? text,
      signal,
      headers: live ? { [WATCH_HEADER]: "1" } : undefined,
    };
    const response = await fetch(address, init);
    headers = response.headers;
    if (!headers.get(TOPIC_HEADERS.touches)) resume?.();
    return resultOf(response, onProgress);
  }
  try {
    const result = await (unattended ? send() : withSignIn(send));
    return { value: unwrap(result), reads: topics(TOPIC_HEADERS.reads), watch: result.watch };
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof TypeError) refuseUnreachable();
    throw error;
  } finally {
    // Long work that is stopped before its first word may have changed anything.
    const reloading = reload(
      onProgress && !changesNothing && !headers ? "all" : topics(TOPIC_HEADERS.touches),
    );
    resume?.();
    if (!background) await reloading;
  }
}

/** Calls a route once, and reloads what that touched. It throws a FailureError, or the signal's reason. */
export async function callRoute<Name extends RouteName>(
  database: string,
  route: Name,
  input: InputOf<Name>,
  options: CallOptions<ProgressOf<Name>> = {},
): Promise<OutputOf<Name>> {
  return (await fetchAnswer(database, route, input, options)).value;
}

interface RouteQuery<Output> {
  queryKey: string[];
  queryFn: (context: { signal: AbortSignal }) => Promise<Answer<Output>>;
  select: (answer: Answer<Output>) => Output;
}

const valueOf = <Output>({ value }: Answer<Output>): Output => value;

/** A route's answer as a cached query. While it is on screen, a `live` one follows others' changes. */
export function routeQuery<Name extends RouteName>(
  database: string,
  route: Name,
  input: InputOf<Name>,
  live = true,
): RouteQuery<OutputOf<Name>> {
  return {
    queryKey: [READS, database, route, stringifyJson(input)],
    queryFn: ({ signal }) => fetchAnswer(database, route, input, { signal, live }),
    select: valueOf,
  };
}
