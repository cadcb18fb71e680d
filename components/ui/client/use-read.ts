import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import { useId } from "react";
import type { InputOf, OutputOf, RouteName } from "@/lib/api/routes";
import { routeQuery } from "./call-route";
import { useDatabase } from "./database-context";

interface ReadOptions {
  enabled?: boolean;
  /** Milliseconds between repeats. */
  refetchInterval?: number;
  /** Keeps the last answer on screen while the one for a new input loads. */
  keepPrevious?: boolean;
  /** Shows no cached answer, as for what a user is about to confirm. */
  fresh?: boolean;
  /** Follows others' changes too. A `fresh` one does not, unless this says so. */
  live?: boolean;
}

/** A route's answer, reloaded whenever a change touches it. */
export function useRead<Name extends RouteName>(
  route: Name,
  input: InputOf<Name>,
  { keepPrevious, fresh, live = !fresh, ...options }: ReadOptions = {},
): UseQueryResult<OutputOf<Name>> {
  const query = routeQuery(useDatabase().database, route, input, live);
  const id = useId();
  return useQuery({
    ...query,
    ...(fresh && { queryKey: [...query.queryKey, id], gcTime: 0 }),
    placeholderData: keepPrevious ? keepPreviousData : undefined,
    ...options,
  });
}
