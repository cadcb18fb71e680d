import { z } from "zod";
import { checkRequestSize } from "@/lib/domain/changes/limits";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import type { Action } from "@/lib/domain/wire/replies";
import type { Topic } from "@/lib/domain/wire/topics";
import type { Connection } from "@/lib/server/arango/connection";
import { attempt, parseInput } from "./attempt";
import { openDatabase } from "./session";

async function textOf(input: string | Blob): Promise<string> {
  if (typeof input === "string") return input;
  checkRequestSize(input.size);
  return input.text();
}

/**
 * Makes a server action: it checks the session, parses the input, and returns any failure as a value. A list of
 * `touches` counts after a failure too, which may have come half way or from a screen that is out of date.
 */
export function action<Schema extends z.ZodType, Output>(
  schema: Schema,
  work: (db: Connection, input: z.output<Schema>) => Promise<Output>,
  touches: Topic[] | ((output: Output) => Topic[]),
): Action<z.input<Schema>, Output> {
  return async (database, input) => {
    const result = await attempt(async () => {
      const db = await openDatabase(z.string().parse(database));
      const parsed = schema.parse(parseInput(await textOf(input)));
      return db.whileSignedIn(() => work(db, parsed));
    });
    const touched = Array.isArray(touches) ? touches : result.ok ? touches(result.value) : [];
    return stringifyJson({ ...result, touched });
  };
}
