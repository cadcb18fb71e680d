import type { InputOf, OutputOf, ProgressOf, RouteName } from "@/lib/api/routes";
import { checkRequestSize } from "@/lib/domain/changes/limits";
import { refuse, unwrap, type Result } from "@/lib/domain/failure/failure";
import { parseJson, stringifyJson } from "@/lib/domain/json/exact-json";
import { databaseAddress, withSearch } from "@/lib/domain/urls/addresses";
import type { StreamLine } from "@/lib/domain/wire/replies";
import { fromHeader, TOPIC_HEADERS, type Topic } from "@/lib/domain/wire/topics";
import { READS, reload, type Answer } from "./cache";
import { refuseUnreachable, withSignIn } from "./with-sign-in";

export interface CallOptions<Progress> {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Sent as the body, while the input travels in the address. */
  upload?: Blob;
  /** Ends without waiting for the reads that the call touched to reload. */
  background?: boolean;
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
): Promise<Result<Output>> {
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
  { signal, onProgress, upload, background }: CallOptions<ProgressOf<Name>>,
): Promise<Answer<OutputOf<Name>>> {
  const text = stringifyJson(input);
  // The server would stop reading, which a browser reports as a lost connection.
  checkRequestSize(new Blob([text]).size);
  const address = withSearch(routeAddress(database, route), { input: upload && text });
  let headers: Headers | undefined;
  const topics = (name: string): Topic[] => fromHeader(headers?.get(name) ?? null);
  try {
    const result = await withSignIn(async () => {
      const response = await fetch(address, { method: "POST", body: upload ?? text, signal });
      headers = response.headers;
      return resultOf<OutputOf<Name>, ProgressOf<Name>>(response, onProgress);
    });
    return { value: unwrap(result), reads: topics(TOPIC_HEADERS.reads) };
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof TypeError) refuseUnreachable();
    throw error;
  } finally {
    // Long work that is stopped before its first word may have changed anything.
    const reloading = reload(onProgress && !headers ? "all" : topics(TOPIC_HEADERS.touches));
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

/** A route's answer as a cached query. */
export function routeQuery<Name extends RouteName>(
  database: string,
  route: Name,
  input: InputOf<Name>,
): RouteQuery<OutputOf<Name>> {
  return {
    queryKey: [READS, database, route, stringifyJson(input)],
    queryFn: ({ signal }) => fetchAnswer(database, route, input, { signal }),
    select: valueOf,
  };
}
