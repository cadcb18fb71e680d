import { useQueryClient } from "@tanstack/react-query";
import { callRoute } from "@/components/ui/client/call-route";
import { useDatabase } from "@/components/ui/client/database-context";
import type { CollectionSample } from "@/lib/server/console/sample-collection";

/** Samples only help with writing a query, so a collection that cannot be read counts as empty. */
export function useSamples(): (collection: string) => Promise<CollectionSample> {
  const { database } = useDatabase();
  const client = useQueryClient();
  return (collection) =>
    client
      .fetchQuery({
        queryKey: [database, "console/sample", collection],
        queryFn: () => callRoute<CollectionSample>(database, "console/sample", { collection }),
        staleTime: 60_000,
      })
      .catch(() => ({ attributes: [] }));
}
