import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { forMatching } from "@/lib/domain/table/filter-query";
import type { TableView } from "@/lib/domain/table/table-view";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import type { QueryOptions } from "@/lib/server/arango/cursor";

// Each shard reads its primary index in byte order, and the coordinator merges the shards in the order of its language.
// So the last key of a page says nothing of what other shards have yet to give, and paging from it would skip rows.

/** A SmartGraph's edge collection reports 0 shards, as hidden collections hold its edges. */
export async function hasSeveralShards(db: Connection, collection: string): Promise<boolean> {
  if (!(await db.isCluster())) return false;
  const path = apiPath`/_api/collection/${collection}/properties`;
  return (await db.request<{ numberOfShards?: number }>("GET", path)).numberOfShards !== 1;
}

/** Narrows a range of the index until one read holds all of it. Each shard can hold that up about once. */
async function keysInByteOrder(
  db: Connection,
  { collection, descending }: TableView,
  after: string | undefined,
  count: number,
  options: QueryOptions,
): Promise<string[]> {
  const [past, upTo, direction] = descending ? [aql`<`, aql`>=`, aql`DESC`] : [aql`>`, aql`<=`, aql`ASC`];
  const most = 10 * count;
  for (let last: string | undefined; ;) {
    const found = await db.query<string>(
      aql`
        FOR doc IN ${collectionRef(collection)}
          ${after === undefined ? undefined : aql`FILTER doc._key ${past} ${after}`}
          ${last === undefined ? undefined : aql`FILTER doc._key ${upTo} ${last}`}
          SORT doc._key ${direction}
          LIMIT ${most}
          RETURN doc._key`,
      options,
    );
    const keys = (descending ? found.sort().reverse() : found.sort()).slice(0, count);
    if (found.length < most) return keys;
    last = keys.at(-1);
  }
}

/** The `count` keys that follow `after` in a view that is sorted by key. */
export function keysAcrossShards(
  db: Connection,
  view: TableView,
  after: string | undefined,
  count: number,
  options: QueryOptions,
): Promise<string[]> {
  if (view.filter.length === 0) return keysInByteOrder(db, view, after, count, options);
  // With a filter the server may choose any index. In a list, the key is compared by language whichever it is.
  const [past, direction] = view.descending ? [aql`<`, aql`DESC`] : [aql`>`, aql`ASC`];
  return db.query(
    aql`${forMatching(view)}
      ${after === undefined ? undefined : aql`FILTER [doc._key] ${past} ${[after]}`}
      SORT [doc._key] ${direction}
      LIMIT ${count}
      RETURN doc._key`,
    options,
  );
}
