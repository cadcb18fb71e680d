import { useQueries } from "@tanstack/react-query";
import { create } from "zustand";
import { routeQuery, useDatabase } from "@/components/ui/client";
import { formTemplate } from "@/lib/domain/editor/form-template";
import { listAttributes, type ListedAttribute } from "@/lib/domain/facets/attribute-list";

export interface AttributeList {
  /** Those of the first documents in their order, then the rule's, the rare and the nested ones. */
  attributes: ListedAttribute[];
  isScanning: boolean;
  error?: Error;
  /** The documents that were read, and all that there are. */
  scanned: number;
  total: number;
  truncated: boolean;
  scanAll: () => void;
}

const FRESH_MS = 60_000;
/** The collections that the user has asked to have read whole, so that every list on the page gains from it. */
const useWholeScans = create<{ asked: string[] }>(() => ({ asked: [] }));

/** The one list of these collections' attributes. The common ones come at once, and the rest after a scan. */
export function useAttributes(collections: string[]): AttributeList {
  const { database } = useDatabase();
  const { asked } = useWholeScans();
  const nameOf = (collection: string): string => `${database}/${collection}`;
  const shapes = useQueries({
    queries: collections.map((collection) => ({
      ...routeQuery(database, "documents/shape", { collection }),
      staleTime: FRESH_MS,
    })),
  });
  const first = useQueries({
    queries: collections.map((collection) => ({
      ...routeQuery(database, "facets/attributes", { collection }),
      staleTime: FRESH_MS,
    })),
  });
  const whole = useQueries({
    queries: collections.map((collection) => ({
      ...routeQuery(database, "facets/attributes", { collection, all: true }),
      enabled: asked.includes(nameOf(collection)),
      staleTime: Infinity,
    })),
  });
  const scans = [...first, ...whole];
  const widest = first.flatMap(({ data }, index) => whole[index]?.data ?? data ?? []);
  const sampled = shapes.flatMap(({ data }) =>
    data ? [...data.attributes, ...formTemplate(data, false)] : [],
  );
  return {
    attributes: listAttributes([
      ...sampled.map(({ name, type }) => ({ path: [name], type, count: 0 })),
      ...scans.flatMap(({ data }) => data?.attributes ?? []),
    ]),
    isScanning: scans.some(({ isLoading }) => isLoading),
    error: scans.find(({ error }) => error)?.error ?? undefined,
    scanned: widest.reduce((sum, { scanned }) => sum + scanned, 0),
    total: widest.reduce((sum, { total }) => sum + total, 0),
    truncated: widest.some(({ truncated }) => truncated),
    scanAll() {
      const partial = collections.filter((_, index) => {
        const scan = first[index]?.data;
        return scan && scan.scanned < scan.total;
      });
      useWholeScans.setState({ asked: [...asked, ...partial.map(nameOf)] });
      for (const scan of scans) if (scan.error) void scan.refetch();
    },
  };
}
