"use client";
import { useQuery } from "@tanstack/react-query";
import { createContext, use, type ReactNode } from "react";
import type { DatabaseOutline } from "@/lib/domain/catalogue/outline";
import { routeQuery } from "./call-route";

const DatabaseContext = createContext<DatabaseOutline | null>(null);

export function DatabaseProvider({
  initial,
  mark,
  children,
}: {
  initial: DatabaseOutline;
  /** The catalogue's, as `initial` has it. */
  mark?: string;
  children: ReactNode;
}): ReactNode {
  const { data } = useQuery({
    ...routeQuery(initial.database, "outline", {}),
    initialData: { value: initial, reads: ["structure"], watch: { marks: { catalogue: mark } } },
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
