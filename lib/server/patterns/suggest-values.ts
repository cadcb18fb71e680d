import { z } from "zod";
import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { attributeOf } from "@/lib/domain/filter/condition-aql";
import { stringifyJson, type Json } from "@/lib/domain/json/exact-json";
import type { Connection } from "@/lib/server/arango/connection";
import { countDocuments } from "@/lib/server/catalogue/collections";

export const valueSearchSchema = z.object({
  collections: z.array(z.string()).max(100),
  path: z.array(z.string()).min(1).max(20),
  text: z.string().max(1000),
});

export interface Suggestions {
  values: { value: Json; count: number }[];
  /** Some documents were not read, so there may be other values, and more of each. */
  isPartial: boolean;
}

const MAX_READ = 100_000;
const MAX_SUGGESTED = 8;
const MAX_LENGTH = 200;

/** The commonest values of an attribute, or items of its lists, that hold `text`. Those that begin with it come first. */
export async function suggestValues(
  db: Connection,
  { collections, path, text }: z.output<typeof valueSearchSchema>,
  signal?: AbortSignal,
): Promise<Suggestions> {
  const found = new Map<string, { value: Json; count: number; begins: boolean }>();
  const most = Math.ceil(MAX_READ / collections.length);
  let isPartial = false;
  for (const collection of collections) {
    const query = aql`
      FOR doc IN ${collectionRef(collection)}
        LIMIT ${most}
        LET stored = ${attributeOf(aql`doc`, path)}
        FOR item IN IS_ARRAY(stored) ? stored : [stored]
          FILTER IS_NUMBER(item) OR IS_BOOL(item) OR (IS_STRING(item) AND LENGTH(item) <= ${MAX_LENGTH})
          COLLECT value = item WITH COUNT INTO total
          LET place = ${text} == "" ? 0 : FIND_FIRST(LOWER(value), LOWER(${text}))
          FILTER place >= 0
          SORT place > 0, total DESC, value
          LIMIT ${MAX_SUGGESTED}
          RETURN [value, total, place == 0]`;
    for (const [value, count, begins] of await db.query<[Json, number, boolean]>(query, { signal })) {
      const key = stringifyJson(value);
      found.set(key, { value, begins, count: count + (found.get(key)?.count ?? 0) });
    }
    isPartial ||= (await countDocuments(db, collection)) > most;
  }
  const ranked = [...found.values()].sort((a, b) => Number(b.begins) - Number(a.begins) || b.count - a.count);
  return { values: ranked.slice(0, MAX_SUGGESTED).map(({ value, count }) => ({ value, count })), isPartial };
}
