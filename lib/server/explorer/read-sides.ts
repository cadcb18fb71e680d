import { QueryWriter, type Line } from "@/lib/domain/explorer/query-writer";
import { fromEach } from "@/lib/domain/explorer/sample-query";
import type { Scope } from "@/lib/domain/explorer/scope";
import type { Side } from "@/lib/domain/explorer/sides";
import type { Connection } from "@/lib/server/arango/connection";
import { readBounded } from "./run-bounded";

/** What the queries of one request share. */
export interface Search {
  db: Connection;
  scope: Scope;
  signal?: AbortSignal;
}

/** The server refuses a query of very many steps. */
const SIDES_PER_QUERY = 100;

/** The rows of a subquery for each side, in one round trip. `first` writes what comes before them. */
export async function readSides<Row>(
  { db, scope, signal }: Search,
  sides: Side[],
  subquery: (writer: QueryWriter, side: Side) => string,
  first?: (writer: QueryWriter) => Line,
): Promise<Row[][]> {
  const lists: Row[][] = [];
  for (let start = 0; start < sides.length; start += SIDES_PER_QUERY) {
    const writer = new QueryWriter(scope);
    const some = sides.slice(start, start + SIDES_PER_QUERY);
    const lines = fromEach("lists", some, (side) => `RETURN (${subquery(writer, side)})`);
    lists.push(
      ...(await readBounded<Row[][]>(db, writer.finish(first?.(writer), ...lines, "RETURN lists"), signal)),
    );
  }
  return lists;
}
