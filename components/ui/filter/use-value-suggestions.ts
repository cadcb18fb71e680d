import { useQueries } from "@tanstack/react-query";
import { routeQuery, useDatabase } from "@/components/ui/client";
import { MAX_VALUES } from "@/lib/domain/facets/facet";
import { usualType } from "./attribute-input";
import { useAttributes } from "./use-attributes";

/** Counting more for the sake of a suggestion would burden the server. */
const MAX_DOCUMENTS = 100_000;

/** The commonest texts that an attribute has in these collections. */
export function useValueSuggestions(collections: string[], path: string[]): string[] | undefined {
  const { database } = useDatabase();
  const { attributes, total, isScanning } = useAttributes(collections);
  const enabled = !isScanning && total <= MAX_DOCUMENTS && usualType(attributes, path) === "text";
  const facets = useQueries({
    queries: (enabled ? collections : []).map((collection) => ({
      ...routeQuery(database, "facets/counts", {
        collection,
        filter: [],
        path,
        view: "values",
        limit: MAX_VALUES,
      }),
      staleTime: 60_000,
    })),
  });
  const texts = facets
    .flatMap(({ data }) => data?.values ?? [])
    .flatMap(({ value }) => (typeof value === "string" ? [value] : []));
  return texts.length > 0 ? texts : undefined;
}
