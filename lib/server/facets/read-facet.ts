import { z } from "zod";
import { aql, type Query } from "@/lib/domain/aql/aql";
import { MAX_DEPTH } from "@/lib/domain/changes/limits";
import {
  facetOptionsSchema,
  MAX_VALUE_LENGTH,
  planFacet,
  withBins,
  type Facet,
  type FacetOptions,
  type KindSummary,
  type ValueCounts,
} from "@/lib/domain/facets/facet";
import { ERROR, isDatabaseError } from "@/lib/domain/failure/database-error";
import { refuse } from "@/lib/domain/failure/failure";
import { attributeOf, conditionAql } from "@/lib/domain/filter/condition-aql";
import { isOfTypeAql, kindOfAql, type ValueType } from "@/lib/domain/filter/value-kind";
import type { Json } from "@/lib/domain/json/exact-json";
import { DOC, forMatching, MAX_QUERY_SECONDS } from "@/lib/domain/table/filter-query";
import { matchingSchema } from "@/lib/domain/table/table-view";
import type { Connection } from "@/lib/server/arango/connection";
import type { QueryOptions } from "@/lib/server/arango/cursor";

export const facetRequestSchema = matchingSchema.extend({
  path: z.array(z.string()).min(1, "Name an attribute.").max(MAX_DEPTH),
  ...facetOptionsSchema.shape,
});

const FOUND = aql`found`;
const MEMORY_LIMIT = 512 * 2 ** 20;

/** `found` is the attribute of each matching document. */
interface Source {
  db: Connection;
  each: Query;
  options: QueryOptions;
}

async function summarize({ db, each, options }: Source, path: string[]): Promise<KindSummary[]> {
  type Row = [type: string, count: number, min: Json, max: Json, fractions: number];
  const rows = await db.query<Row>(
    aql`${each}
      LET kind = found == null
        ? (${conditionAql(DOC, { path, is: "set" })} ? "null" : "missing")
        : (${isOfTypeAql(FOUND, "date")} ? "date" : TYPENAME(found))
      LET point = kind == "number" ? found : (kind == "date" ? LEFT(found, 16) : null)
      COLLECT type = kind AGGREGATE amount = SUM(1), least = MIN(point), most = MAX(point),
        fractions = SUM(kind == "number" AND found != FLOOR(found) ? 1 : 0)
      RETURN [type, amount, least, most, fractions]`,
    options,
  );
  return rows.map(([type, count, min, max, fractions]) => ({
    kind: type === "missing" || type === "date" ? type : kindOfAql(type),
    count,
    min: typeof min === "string" ? min : Number(min),
    max: typeof max === "string" ? max : Number(max),
    whole: fractions === 0,
  }));
}

async function countValues(
  { db, each, options }: Source,
  type: ValueType,
  { search, limit }: FacetOptions,
): Promise<ValueCounts> {
  const items = type === "list" ? aql`FOR item IN UNIQUE(found)` : aql`LET item = found`;
  const searched = search ? aql`FILTER !listable OR CONTAINS(LOWER(item), LOWER(${search}))` : undefined;
  // What cannot be listed falls into one group, which comes first.
  const query = aql`${each}
    FILTER ${isOfTypeAql(FOUND, type)}
    ${items}
    LET listable = IS_STRING(item) ? LENGTH(item) <= ${MAX_VALUE_LENGTH} : !IS_ARRAY(item) AND !IS_OBJECT(item)
    ${searched}
    COLLECT value = listable ? item : [] WITH COUNT INTO amount
    SORT IS_ARRAY(value) DESC, amount DESC, value
    LIMIT ${limit + 1}
    RETURN { value, count: amount }`;
  const rows: ValueCounts["values"] = [];
  let groups = 0;
  for await (const { result, extra } of db.batches<(typeof rows)[number]>(query, {
    ...options,
    fullCount: true,
  })) {
    rows.push(...result);
    groups = Math.max(groups, rows.length, Number(extra?.stats?.fullCount ?? 0));
  }
  const unlisted = Array.isArray(rows[0]?.value) ? rows.shift() : undefined;
  return {
    values: rows.slice(0, limit),
    distinct: groups - (unlisted ? 1 : 0),
    unlisted: unlisted?.count ?? 0,
  };
}

/** By the start of each bin. Division only guesses the bin: the bounds decide, as they will in a filter. */
function countNumbers({ db, each, options }: Source, bounds: number[]): Promise<[number, number][]> {
  const [first = 0, second = 1] = bounds;
  const [step, last] = [second - first, bounds.length - 2];
  return db.query(
    aql`${each}
      FILTER IS_NUMBER(found)
      LET guess = MAX([0, MIN([${last}, FLOOR(found / ${step} - ${first / step})])])
      COLLECT bin = guess + (found < ${bounds}[guess] ? -1 : (found >= ${bounds}[guess + 1] ? 1 : 0))
        WITH COUNT INTO amount
      RETURN [${bounds}[MAX([0, bin])], amount]`,
    options,
  );
}

function countDates({ db, each, options }: Source, width: number): Promise<[string, number][]> {
  return db.query(
    aql`${each}
      FILTER ${isOfTypeAql(FOUND, "date")}
      COLLECT start = LEFT(found, ${width}) WITH COUNT INTO amount
      RETURN [start, amount]`,
    options,
  );
}

function explainFailure(error: unknown): never {
  if (!isDatabaseError(error, ERROR.resourceLimit)) throw error;
  return refuse("limit", "This attribute has too many different values to count.", {
    advice: "Filter the documents first.",
  });
}

/** Counts every matching document in the database, in two passes: first the types, then the values or bins. */
export async function readFacet(
  db: Connection,
  request: z.output<typeof facetRequestSchema>,
  signal?: AbortSignal,
): Promise<Facet> {
  const source: Source = {
    db,
    each: aql`${forMatching(request)} LET found = ${attributeOf(DOC, request.path)}`,
    options: { signal, maxRuntime: MAX_QUERY_SECONDS, memoryLimit: MEMORY_LIMIT },
  };
  const plan = planFacet(await summarize(source, request.path), request);
  const { facet, bounds, listsValues } = plan;
  if (listsValues && facet.type)
    return { ...facet, ...(await countValues(source, facet.type, request).catch(explainFailure)) };
  if (!bounds) return facet;
  if (facet.width) return withBins(plan, await countDates(source, facet.width));
  const counts = await countNumbers(source, bounds as number[]);
  return withBins(
    plan,
    counts.map(([start, count]) => [Number(start), count]),
  );
}
