import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { DatabaseProvider } from "@/components/ui/client/database-context";
import type { DatabaseOutline } from "@/lib/domain/catalogue/outline";

/** A wrapper for a hook or component that needs to know the user and the database. */
export function inDatabase(user: string, database: string) {
  const client = new QueryClient();
  return ({ children }: { children: ReactNode }) => (
    <QueryClientProvider client={client}>
      <DatabaseProvider initial={{ user, database } as DatabaseOutline}>{children}</DatabaseProvider>
    </QueryClientProvider>
  );
}
