import { z } from "zod";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { consoleQuerySchema } from "./console-query";

const MAX_ENTRIES = 100;
/** Browsers give a site about five million characters in all. */
const MAX_CHARACTERS = 500_000;

export const historySchema = z.array(
  consoleQuerySchema.extend({ at: z.string(), outcome: z.string(), failed: z.boolean() }),
);

export type PastQuery = z.output<typeof historySchema>[number];

function textOf({ query, bindVars }: PastQuery): string {
  return stringifyJson([query, bindVars]);
}

/** Newest first, with each query once. */
export function remember(history: PastQuery[], entry: PastQuery): PastQuery[] {
  const text = textOf(entry);
  if (text.length > MAX_CHARACTERS) return history;
  let characters = 0;
  return [entry, ...history.filter((past) => textOf(past) !== text)]
    .filter((past) => (characters += textOf(past).length) <= MAX_CHARACTERS)
    .slice(0, MAX_ENTRIES);
}
