import "server-only";
import { z } from "zod";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import type { Action } from "@/lib/domain/wire/action";
import type { Connection } from "@/lib/server/arango/connection";
import { attempt, parseInput } from "./attempt";
import { openDatabase } from "./session";

/** Makes a server action: it checks the session, parses the input, and returns any failure as a value. */
export function action<Schema extends z.ZodType, Output>(
  schema: Schema,
  work: (db: Connection, input: z.output<Schema>) => Promise<Output>,
): Action<z.input<Schema>, Output> {
  return async (database, input) =>
    stringifyJson(
      await attempt(async () => {
        const db = await openDatabase(z.string().parse(database));
        return work(db, schema.parse(parseInput(input)));
      }),
    );
}
