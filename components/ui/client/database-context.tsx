"use client";
import { useQuery, useQueryClient } from "@tanstack/react-query";
import { createContext, use, useCallback, type ReactNode } from "react";
import type { DatabaseOutline } from "@/lib/domain/catalogue/outline";
import { callRoute } from "./call-route";

const DatabaseContext = createContext<DatabaseOutline | null>(null);

export function DatabaseProvider({
  initial,
  children,
}: {
  initial: DatabaseOutline;
  children: ReactNode;
}): ReactNode {
  const { data } = useQuery({
    queryKey: [initial.database, "outline"],
    queryFn: ({ signal }) => callRoute<DatabaseOutline>(initial.database, "outline", {}, { signal }),
    initialData: initial,
    staleTime: 15_000,
    refetchOnWindowFocus: true,
  });
  return <DatabaseContext value={data}>{children}</DatabaseContext>;
}

/** The open database: its name, graphs and collections, the user's rights and the server's capabilities. */
export function useDatabase(): DatabaseOutline {
  const outline = use(DatabaseContext);
  if (!outline) throw new Error("useDatabase needs a DatabaseProvider above it.");
  return outline;
}

/** Reloads the reads of these routes, or all reads and the outline if none is named. Call it after a change. */
export function useRefresh(): (...routes: string[]) => Promise<void> {
  const { database } = useDatabase();
  const client = useQueryClient();
  return useCallback(
    (...routes) =>
      client.invalidateQueries({
        queryKey: [database],
        predicate: ({ queryKey }) => routes.length === 0 || routes.includes(queryKey[1] as string),
      }),
    [client, database],
  );
}

/** Reloads all reads after a change to documents. That leaves the outline as it is, which takes a request for each collection. */
export function useRefreshDocuments(): () => Promise<void> {
  const { database } = useDatabase();
  const client = useQueryClient();
  return useCallback(
    () =>
      client.invalidateQueries({
        queryKey: [database],
        predicate: ({ queryKey }) => queryKey[1] !== "outline",
      }),
    [client, database],
  );
}
