import { useInfiniteQuery, type UseQueryResult } from "@tanstack/react-query";
import type { Page } from "@/lib/domain/collections/page";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { callRoute } from "./call-route";
import { useDatabase } from "./database-context";

export interface Pages<Item> {
  read: UseQueryResult<Item[]>;
  /** Absent once everything is loaded. */
  loadMore: (() => void) | undefined;
}

function itemsOf<Item>({ pages }: { pages: Page<Item, unknown>[] }): Item[] {
  return pages.flatMap(({ items }) => items);
}

/** As `useRead`, for a route that answers with a `Page`. */
export function usePages<Item>(route: string, input: object, enabled = true): Pages<Item> {
  const { database } = useDatabase();
  const read = useInfiniteQuery({
    queryKey: [database, route, stringifyJson(input)],
    queryFn: ({ signal, pageParam: after }) =>
      callRoute<Page<Item, unknown>>(database, route, { ...input, after }, { signal }),
    initialPageParam: undefined as unknown,
    getNextPageParam: ({ next }) => next,
    enabled,
    select: itemsOf<Item>,
    // Coming back starts from the first page, instead of reloading every page that was scrolled through.
    gcTime: 0,
  });
  return {
    read: read as UseQueryResult<Item[]>,
    loadMore: read.hasNextPage ? () => void read.fetchNextPage({ cancelRefetch: false }) : undefined,
  };
}
