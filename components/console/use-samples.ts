import { queryClient, routeQuery, useDatabase } from "@/components/ui/client";
import type { CollectionSample } from "@/lib/api/console";

/** Samples only help with writing a query, so a collection that cannot be read counts as empty. */
export function useSamples(): (collection: string) => Promise<CollectionSample> {
  const { database } = useDatabase();
  return (collection) =>
    queryClient()
      .fetchQuery({ ...routeQuery(database, "console/sample", { collection }), staleTime: 60_000 })
      .then(
        ({ value }) => value,
        () => ({ attributes: [] }),
      );
}
