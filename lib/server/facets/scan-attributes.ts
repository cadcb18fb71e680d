import { z } from "zod";
import { aql, collectionRef, join, literal, type Query } from "@/lib/domain/aql/aql";
import { SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import { fieldTypeOfAql } from "@/lib/domain/changes/field-value";
import {
  MAX_LISTED_ATTRIBUTES,
  MAX_LISTED_DEPTH,
  SCANNED_AT_FIRST,
  type AttributeScan,
  type FoundAttribute,
} from "@/lib/domain/facets/attribute-list";
import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { MAX_QUERY_SECONDS } from "@/lib/domain/table/filter-query";
import type { Connection } from "@/lib/server/arango/connection";
import { countDocuments } from "@/lib/server/catalogue/collections";

export const scanSchema = z.object({ collection: z.string(), all: z.boolean().default(false) });

type Row = [path: string[], type: string, count: number];

/** An attribute has a row for each of its types. */
const MAX_ROWS = 2 * MAX_LISTED_ATTRIBUTES;
/** Objects that are used as maps can have millions of different names. */
const MEMORY_LIMIT = 64 * 2 ** 20;
const SCANNED_IF_TOO_MANY = 100;

/** Counts the attributes that lie exactly `depth` levels down, in the database, so that no document travels. */
function levelQuery(collection: string, limit: number | undefined, depth: number): Query {
  const names = Array.from({ length: depth }, (_, level) => literal(`name${level}`));
  const loops = names.map((name, level) => {
    const [outer, inner] = [literal(`value${level}`), literal(`value${level + 1}`)];
    const onward = level + 1 < depth ? aql`FILTER IS_OBJECT(${inner})` : undefined;
    return aql`FOR ${name} IN ATTRIBUTES(${outer}) LET ${inner} = ${outer}[${name}] ${onward}`;
  });
  const keys = names.map((name, level) => aql`${literal(`key${level}`)} = ${name}`);
  const path = names.map((_, level) => literal(`key${level}`));
  return aql`
    FOR value0 IN ${collectionRef(collection)}
      ${limit === undefined ? undefined : aql`LIMIT ${limit}`}
      ${join(loops, "\n")}
      COLLECT ${join(keys, ", ")}, type = TYPENAME(${literal(`value${depth}`)}) WITH COUNT INTO amount
      SORT amount DESC, ${join(path, ", ")}
      LIMIT ${MAX_ROWS}
      RETURN [[${join(path, ", ")}], type, amount]`;
}

function attributesIn(rows: Row[]): FoundAttribute[] {
  const found = new Map<string, FoundAttribute & { hasType: boolean }>();
  for (const [path, type, count] of rows) {
    const known = found.get(JSON.stringify(path));
    found.set(JSON.stringify(path), {
      path,
      type: known?.hasType ? known.type : fieldTypeOfAql(type),
      hasType: known?.hasType || type !== "null",
      count: (known?.count ?? 0) + count,
    });
  }
  return [...found.values()]
    .filter(({ path }) => path.length > 1 || !SYSTEM_ATTRIBUTES.includes(path[0]!))
    .map(({ path, type, count }) => ({ path, type, count }))
    .sort((one, other) => other.count - one.count);
}

/** Flat documents are read once; each level of objects costs one more pass. */
export async function scanAttributes(
  db: Connection,
  { collection, all }: z.output<typeof scanSchema>,
  signal?: AbortSignal,
  firstLimit = SCANNED_AT_FIRST,
): Promise<AttributeScan> {
  const total = await countDocuments(db, collection);
  const scanned = all ? total : Math.min(total, firstLimit);
  const options = { signal, maxRuntime: MAX_QUERY_SECONDS, memoryLimit: MEMORY_LIMIT };
  const attributes: FoundAttribute[] = [];
  let [truncated, goesDeeper] = [false, scanned > 0];
  for (let depth = 1; goesDeeper && depth <= MAX_LISTED_DEPTH; depth++) {
    const read = (limit?: number): Promise<Row[]> => db.query(levelQuery(collection, limit, depth), options);
    // Without a LIMIT, a cluster can count on each shard.
    const whole = await read(scanned < total ? scanned : undefined).catch(undefinedOn(ERROR.resourceLimit));
    const rows = whole ?? (await read(SCANNED_IF_TOO_MANY));
    attributes.push(...attributesIn(rows));
    truncated ||= !whole || rows.length === MAX_ROWS || attributes.length > MAX_LISTED_ATTRIBUTES;
    goesDeeper = rows.some(([, type]) => type === "object");
    if (attributes.length > MAX_LISTED_ATTRIBUTES) break;
  }
  return {
    attributes: attributes.slice(0, MAX_LISTED_ATTRIBUTES),
    scanned,
    total,
    truncated: truncated || goesDeeper,
  };
}
