import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { callRoute } from "./call-route";
import { useDatabase } from "./database-context";

interface ReadOptions {
  enabled?: boolean;
  /** Milliseconds between repeats. */
  refetchInterval?: number;
  /** Keeps the last answer on screen while the one for a new input loads. */
  keepPrevious?: boolean;
}

/** The answer of the route at /api/db/[db]/`route`. */
export function useRead<Output>(
  route: string,
  input: unknown = {},
  { keepPrevious, ...options }: ReadOptions = {},
): UseQueryResult<Output> {
  const { database } = useDatabase();
  return useQuery<Output>({
    queryKey: [database, route, stringifyJson(input)],
    queryFn: ({ signal }) => callRoute<Output>(database, route, input, { signal }),
    placeholderData: keepPrevious ? keepPreviousData : undefined,
    ...options,
  });
}
