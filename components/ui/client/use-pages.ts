import { useInfiniteQuery, type InfiniteData, type UseQueryResult } from "@tanstack/react-query";
import type { InputOf, OutputOf, RouteOf } from "@/lib/api/routes";
import type { Page } from "@/lib/domain/collections/page";
import { queryClient, type Answer } from "./cache";
import { routeQuery } from "./call-route";
import { useDatabase } from "./database-context";

type PagedRoute = RouteOf<Page<unknown, unknown>>;
type Loaded<Item> = InfiniteData<Answer<Page<Item, unknown>>>;

export interface Pages<Item> {
  read: UseQueryResult<Item[]>;
  /** Absent once everything is loaded. */
  loadMore: (() => void) | undefined;
  /** Replaces loaded items, so that a small change does not reload every page. */
  update: (replace: (item: Item) => Item) => void;
}

function itemsOf<Item>({ pages }: Loaded<Item>): Item[] {
  return pages.flatMap(({ value }) => value.items);
}

/** As `useRead`, for a route that answers with a `Page`. */
export function usePages<Name extends PagedRoute, Item = OutputOf<Name>["items"][number]>(
  route: Name,
  input: InputOf<Name>,
  enabled = true,
): Pages<Item> {
  const { database } = useDatabase();
  const queryKey = [...routeQuery(database, route, input).queryKey, "pages"];
  const read = useInfiniteQuery({
    queryKey,
    queryFn: ({ signal, pageParam: after }) =>
      routeQuery(database, route, { ...input, after }, after === undefined).queryFn({ signal }) as Promise<
        Answer<Page<Item, unknown>>
      >,
    initialPageParam: undefined as unknown,
    getNextPageParam: ({ value }) => value.next,
    enabled,
    select: itemsOf<Item>,
    // Coming back starts from the first page, instead of reloading every page that was scrolled through.
    gcTime: 0,
  });
  return {
    read: read as UseQueryResult<Item[]>,
    loadMore: read.hasNextPage ? () => void read.fetchNextPage({ cancelRefetch: false }) : undefined,
    update(replace) {
      // A load that is under way would bring back the items that it started from.
      if (queryClient().isFetching({ queryKey })) return void read.refetch();
      queryClient().setQueryData<Loaded<Item>>(
        queryKey,
        (loaded) =>
          loaded && {
            ...loaded,
            pages: loaded.pages.map(({ value, ...answer }) => ({
              ...answer,
              value: { ...value, items: value.items.map(replace) },
            })),
          },
      );
    },
  };
}
