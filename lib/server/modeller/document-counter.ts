import { aql, collectionRef, join, type Query } from "@/lib/domain/aql/aql";
import type { Json, JsonObject } from "@/lib/domain/json/exact-json";
import { fieldName } from "@/lib/domain/model/indexes";
import type { IndexModel } from "@/lib/domain/model/model";
import type { Connection } from "@/lib/server/arango/connection";

// Each condition is about a variable named `doc`.

const EXAMPLES = 3;

function attribute(start: Query, path: string): Query {
  const names = path.split(".").filter((name) => name !== "");
  return names.reduce((value, name) => aql`${value}[${name}]`, start);
}

export function fitsEnds(from: string[], to: string[]): Query {
  return aql`(PARSE_IDENTIFIER(doc._from).collection IN ${from} AND PARSE_IDENTIFIER(doc._to).collection IN ${to})`;
}

export function pointsAt(collection: string): Query {
  const prefix = `${collection}/`;
  return aql`(STARTS_WITH(doc._from, ${prefix}) OR STARTS_WITH(doc._to, ${prefix}))`;
}

export function failsRule(rule: JsonObject): Query {
  return aql`NOT SCHEMA_VALIDATE(doc, ${{ rule, level: "strict", message: "" }}).valid`;
}

export function hasExpired({ fields, expireAfter }: IndexModel): Query {
  const value = attribute(aql`doc`, fields.map(fieldName).join());
  const latest = Date.now() / 1000 - Number(expireAfter);
  return aql`(IS_NUMBER(${value})
    ? ${value} >= 0 AND ${value} <= ${latest}
    : IS_DATESTRING(${value}) AND DATE_TIMESTAMP(${value}) >= 0 AND DATE_TIMESTAMP(${value}) / 1000 <= ${latest})`;
}

/** `field` is named as in an index, such as "lines[*].sku". */
export function hasValueAt(field: string): Query {
  const [first = "", ...inLists] = field.split("[*]");
  const values = inLists.reduce(
    (lists, path) => aql`FLATTEN(${lists})[* RETURN ${attribute(aql`CURRENT`, path)}]`,
    aql`[${attribute(aql`doc`, first)}]`,
  );
  return aql`(${values}) ANY != null`;
}

/** An inverted index refuses a list or an object where it expects a value. */
export function holdsListOrObject({ fields }: IndexModel): Query {
  const checks = fields
    .map(fieldName)
    .filter((name) => !name.includes("[*]"))
    .map((name) => aql`TYPENAME(${attribute(aql`doc`, name)}) IN ["array", "object"]`);
  return aql`(${join([aql`false`, ...checks], " OR ")})`;
}

export function lacksNumbers({ fields }: IndexModel): Query {
  const checks = fields.map((field) => aql`NOT IS_NUMBER(${attribute(aql`doc`, fieldName(field))})`);
  return aql`(${join(checks, " OR ")})`;
}

/** Counts documents on the server, so that none but a few examples travel. */
export class DocumentCounter {
  constructor(
    private readonly db: Connection,
    private readonly signal?: AbortSignal,
  ) {}

  async count(collection: string, condition: Query): Promise<number> {
    return (await this.find(collection, condition)).count;
  }

  /** Stops at the first. */
  async exists(collection: string, condition: Query): Promise<boolean> {
    const query = aql`FOR doc IN ${collectionRef(collection)} FILTER ${condition} LIMIT 1 RETURN true`;
    return (await this.db.query(query, { signal: this.signal })).length > 0;
  }

  /** The count and the first few, in one pass. */
  async find(collection: string, condition: Query): Promise<{ count: number; examples: JsonObject[] }> {
    const query = aql`FOR doc IN ${collectionRef(collection)} FILTER ${condition} LIMIT ${EXAMPLES} RETURN doc`;
    for await (const { result, extra } of this.db.batches<JsonObject>(query, {
      fullCount: true,
      signal: this.signal,
    }))
      return { count: Number(extra?.stats?.fullCount), examples: result };
    return { count: 0, examples: [] };
  }

  /** The values that a unique index would find more than once. */
  async duplicates(collection: string, index: IndexModel): Promise<Duplicates> {
    const names = index.fields.map(fieldName);
    const listName = names.find((name) => name.includes("[*]"))?.split("[*]")[0];
    const list = listName === undefined ? undefined : attribute(aql`doc`, listName);
    const values = names.map((name) =>
      attribute(name.includes("[*]") ? aql`item` : aql`doc`, name.split("[*]").at(-1) ?? ""),
    );
    // One document may repeat an item, unless the index is told not to pass over that.
    const tally = list && index.deduplicate !== false ? aql`COUNT_DISTINCT(doc._key)` : aql`COUNT(1)`;
    const [found] = await this.db.query<Duplicates>(
      aql`
      LET repeated = (
        FOR doc IN ${collectionRef(collection)}
          ${list && aql`FOR item IN (IS_ARRAY(${list}) ? ${list} : [])`}
          LET indexed = [${join(values, ", ")}]
          ${index.sparse === true ? aql`FILTER null NOT IN indexed` : undefined}
          COLLECT shared = indexed AGGREGATE documents = ${tally}
          FILTER documents > 1
          RETURN { shared, documents }
      )
      RETURN { values: LENGTH(repeated), documents: SUM(repeated[*].documents), examples: SLICE(repeated, 0, ${EXAMPLES}) }`,
      { signal: this.signal },
    );
    return found as Duplicates;
  }
}

export interface Duplicates {
  values: number;
  documents: number;
  examples: { shared: Json[]; documents: number }[];
}
