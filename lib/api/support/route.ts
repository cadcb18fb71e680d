import type { z } from "zod";
import { checkRequestSize } from "@/lib/domain/changes/limits";
import { probesFor, WATCH_HEADER, type Probe, type Watch } from "@/lib/domain/live/probes";
import { toHeader, TOPIC_HEADERS, type Topic } from "@/lib/domain/wire/topics";
import type { Connection } from "@/lib/server/arango/connection";
import { readMarks } from "@/lib/server/live/read-marks";
import { parseInput } from "./attempt";
import { progressResponse, valueResponse, type Reply, type Task } from "./respond";
import { respondSignedIn } from "./respond-signed-in";

type TopicsOf<Input> = Topic[] | ((input: Input) => Topic[]);

/** What an answer depends on, if the browser caches it, and what the work changes, if anything. */
type Effects<Input> = { reads?: TopicsOf<Input>; touches?: TopicsOf<Input> };

/** How a read follows others' changes. */
interface Following<Input> {
  /** Instead of the probes that `reads` implies. */
  probes?: (db: Connection, input: Input) => Probe[] | Promise<Probe[]>;
  /** For one that scans: under a stream of changes it reloads twice a minute at most. */
  slow?: boolean;
}

function topicsOf<Input>(topics: TopicsOf<Input>, input: Input): Topic[] {
  return Array.isArray(topics) ? topics : topics(input);
}

async function readWatch<Input>(
  db: Connection,
  input: Input,
  { reads = [], probes, slow }: Effects<Input> & Following<Input>,
): Promise<Watch> {
  return {
    marks: await readMarks(db, (await probes?.(db, input)) ?? probesFor(topicsOf(reads, input))),
    slow,
  };
}

export interface Route<Schema extends z.ZodType, Output, Progress> {
  schema: Schema;
  handle: (db: Connection, request: Request) => Promise<Reply<Output, Progress>>;
}

async function readBody({ body }: Request): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    checkRequestSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

/** The JSON in `?input=`, in the form field `input`, or else in the body. */
async function readInput(request: Request): Promise<unknown> {
  const text = new URL(request.url).searchParams.get("input") ?? (await readBody(request));
  // The content type would not tell, as curl calls any body a form.
  return parseInput((text.startsWith("input=") ? new URLSearchParams(text).get("input") : text) || "{}");
}

/** A route that makes its own response, for uploads and downloads. */
export function rawRoute<Schema extends z.ZodType, Output, Progress = never>(
  schema: Schema,
  work: (db: Connection, input: z.output<Schema>, request: Request) => Promise<Reply<Output, Progress>>,
  effects: Effects<z.output<Schema>> = {},
): Route<Schema, Output, Progress> {
  async function handle(db: Connection, request: Request): Promise<Reply<Output, Progress>> {
    const input = schema.parse(await readInput(request));
    const reply = await respondSignedIn(db, () => work(db, input, request));
    for (const effect of ["reads", "touches"] as const) {
      const topics = effects[effect];
      if (topics) reply.headers.set(TOPIC_HEADERS[effect], toHeader(topicsOf(topics, input)));
    }
    return reply;
  }
  return { schema, handle };
}

/** A read. `signal` aborts when the browser gives up. */
export function route<Schema extends z.ZodType, Output>(
  schema: Schema,
  work: (db: Connection, input: z.output<Schema>, signal: AbortSignal) => Promise<Output>,
  effects: Effects<z.output<Schema>> & Following<z.output<Schema>> = {},
): Route<Schema, Output, never> {
  return rawRoute(
    schema,
    async (db, input, { signal, headers }) => {
      // The marks come first, so that a change during the work is not missed.
      const watch = headers.has(WATCH_HEADER) ? await readWatch(db, input, effects) : undefined;
      return valueResponse(await work(db, input, signal), watch);
    },
    effects,
  );
}

/** Long work that shows progress and can be cancelled. */
export function progressRoute<Schema extends z.ZodType, Output, Progress = never>(
  schema: Schema,
  work: (db: Connection, input: z.output<Schema>, task: Task<Progress>) => Promise<Output>,
  effects?: Effects<z.output<Schema>>,
): Route<Schema, Output, Progress> {
  return rawRoute(
    schema,
    async (db, input, request) => progressResponse(request, (task: Task<Progress>) => work(db, input, task)),
    effects,
  );
}
